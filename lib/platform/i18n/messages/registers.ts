import { defineMessages } from '../define-messages';

export const registers = defineMessages({});
