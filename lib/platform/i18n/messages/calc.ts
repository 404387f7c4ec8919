import { defineMessages } from '../define-messages';

export const calc = defineMessages({});
