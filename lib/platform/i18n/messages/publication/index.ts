import { defineMessages } from '../../define-messages';

export const publication = defineMessages({
  nav: {
    announcements: ['Announcements', 'Njoftimet publike'],
  },
});

export const publicationActions = defineMessages({});
