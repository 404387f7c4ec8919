import { defineMessages } from '../../define-messages';

export const studies = defineMessages({
  nav: {
    studies: ['Grid studies', 'Studimet e rrjetit'],
  },
});

export const studyActions = defineMessages({});
