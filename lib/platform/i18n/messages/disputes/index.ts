import { defineMessages } from '../../define-messages';

export const disputes = defineMessages({
  nav: {
    disputes: ['Disputes', 'Kundërshtimet'],
    cycle: ['Month’s close', 'Mbyllja e muajit'],
  },
});

export const disputeActions = defineMessages({});

export const disputeParameters = defineMessages({});
