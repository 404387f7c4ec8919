import { defineMessages } from '../define-messages';

export const files = defineMessages({});
