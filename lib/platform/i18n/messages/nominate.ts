import { defineMessages } from '../define-messages';

export const nominate = defineMessages({});

export const nominateActions = defineMessages({});
