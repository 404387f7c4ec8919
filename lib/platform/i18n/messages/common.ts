import { defineMessages } from '../define-messages';

export const common = defineMessages({});
