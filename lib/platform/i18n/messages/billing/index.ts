import { defineMessages } from '../../define-messages';

export const billing = defineMessages({
  nav: {
    money: ['Money', 'Financat'],
    invoices: ['Invoices', 'Faturat'],
    ledger: ['Ledger', 'Libri i llogarive'],
    account: ['Account statement', 'Gjendja e llogarisë'],
  },
  refusal: {
    beyondOpen: [
      'Only {open} {currency} of {number} is open.',
      'Nga {number} kanë mbetur pa shlyer vetëm {open} {currency}.',
    ],
    noSeller: ['Enter OST’s own details for invoices first.', 'Plotësoni më parë të dhënat e OST-së për faturat.'],
  },
});

export const billingActions = defineMessages({});

export const billingParameters = defineMessages({});
