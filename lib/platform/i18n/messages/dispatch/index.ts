import { defineMessages } from '../../define-messages';

export const dispatch = defineMessages({
  nav: {
    desk: ['Dispatcher’s desk', 'Tavolina e dispeçerit'],
    orders: ['Orders', 'Urdhrat'],
  },
});

export const dispatchActions = defineMessages({});

export const dispatchParameters = defineMessages({});
