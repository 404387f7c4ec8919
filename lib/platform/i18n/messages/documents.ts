import { defineMessages } from '../define-messages';

export const documents = defineMessages({});
