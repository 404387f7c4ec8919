import { defineMessages } from '../define-messages';

export const capacity = defineMessages({});

export const capacityActions = defineMessages({});
