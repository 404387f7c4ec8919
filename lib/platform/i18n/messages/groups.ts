import { defineMessages } from '../define-messages';

export const groups = defineMessages({});

export const groupActions = defineMessages({});
