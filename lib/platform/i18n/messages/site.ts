import { defineMessages } from '../define-messages';

export const site = defineMessages({});
