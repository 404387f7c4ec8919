import { defineMessages } from '../../define-messages';
import { gridFiles } from './files';
import { flowWords, resultWords, settingFaults } from './results';

export const studies = defineMessages({
  nav: {
    studies: ['Grid studies', 'Studimet e rrjetit'],
  },
  files: gridFiles,
  flow: flowWords,
  result: resultWords,
  settings: settingFaults,
});

export const studyActions = defineMessages({});
