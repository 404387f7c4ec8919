import { defineMessages } from '../../define-messages';

export const payments = defineMessages({
  nav: {
    payments: ['Payments', 'Pagesat'],
    guarantees: ['Guarantees', 'Garancitë'],
  },
});

export const paymentActions = defineMessages({});

export const paymentParameters = defineMessages({});
