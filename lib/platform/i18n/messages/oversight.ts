import { defineMessages } from '../define-messages';

export const oversight = defineMessages({});
