import { defineMessages } from '../define-messages';

export const people = defineMessages({});

export const peopleActions = defineMessages({});
