import { defineMessages } from '../define-messages';

export const rights = defineMessages({});

export const rightActions = defineMessages({});
