import { defineMessages } from '../../define-messages';

export const reserves = defineMessages({
  nav: {
    reserves: ['Reserves', 'Rezervat'],
    providers: ['Units and offers', 'Njësitë dhe ofertat'],
    needs: ['Dimensioning', 'Dimensionimi'],
  },
});

export const reserveActions = defineMessages({});

export const reserveParameters = defineMessages({});
