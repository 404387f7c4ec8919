import { defineMessages } from '../define-messages';

export const statements = defineMessages({});
