import { defineMessages } from '../define-messages';

export const schedules = defineMessages({});

export const scheduleActions = defineMessages({});
