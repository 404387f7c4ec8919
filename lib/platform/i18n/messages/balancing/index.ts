import { defineMessages } from '../../define-messages';

export const balancing = defineMessages({
  nav: {
    setPoints: ['aFRR set-points', 'Vlerat e kërkuara të aFRR'],
    statements: ['Reserve statements', 'Pasqyrat e rezervave'],
  },
});

export const balancingActions = defineMessages({});

export const balancingParameters = defineMessages({});
