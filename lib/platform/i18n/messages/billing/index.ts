import { defineMessages } from '../../define-messages';

export const billing = defineMessages({
  nav: {
    money: ['Money', 'Financat'],
    invoices: ['Invoices', 'Faturat'],
    ledger: ['Ledger', 'Libri i llogarive'],
    account: ['Account statement', 'Gjendja e llogarisë'],
  },
});

export const billingActions = defineMessages({});

export const billingParameters = defineMessages({});
