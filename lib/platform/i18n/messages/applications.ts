import { defineMessages } from '../define-messages';

export const applications = defineMessages({});

export const applicationActions = defineMessages({});
