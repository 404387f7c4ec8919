import { defineMessages } from '../../define-messages';

export const insight = defineMessages({
  nav: {
    questions: ['Questions', 'Pyetjet'],
    insight: ['Insight', 'Analiza'],
    whatIf: ['Another rule', 'Një rregull tjetër'],
  },
});

export const insightActions = defineMessages({});
