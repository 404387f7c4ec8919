import { defineMessages } from '../define-messages';

export const metering = defineMessages({});

export const meteringActions = defineMessages({});
