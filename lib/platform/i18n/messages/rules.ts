import { defineMessages } from '../define-messages';

export const rules = defineMessages({});
