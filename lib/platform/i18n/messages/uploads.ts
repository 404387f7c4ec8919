import { defineMessages } from '../define-messages';

export const uploads = defineMessages({});
