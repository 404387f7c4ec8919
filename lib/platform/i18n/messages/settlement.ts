import { defineMessages } from '../define-messages';

export const settlement = defineMessages({});
