import { defineMessages } from '../define-messages';

export const notices = defineMessages({});

export const noticeActions = defineMessages({});
