import { defineMessages } from '../define-messages';

export const access = defineMessages({});
