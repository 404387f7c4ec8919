import { defineMessages } from '../define-messages';

export const exchange = defineMessages({});

export const exchangeActions = defineMessages({});
