import { defineMessages } from '../../define-messages';
import { gridFiles } from './files';
import { studyForm } from './form';
import { studyPages } from './pages';
import { flowWords, resultWords, settingFaults } from './results';

export const studies = defineMessages({
  nav: {
    studies: ['Grid studies', 'Studimet e rrjetit'],
  },
  ...studyPages,
  form: studyForm,
  files: gridFiles,
  flow: flowWords,
  result: resultWords,
  settings: settingFaults,
});

export const studyActions = defineMessages({
  uploadGridModel: ['Uploaded a grid model', 'Ngarkoi një model rrjeti'],
  startStudy: ['Started a grid study', 'Nisi një studim rrjeti'],
  cancelStudy: ['Cancelled a grid study', 'Anuloi një studim rrjeti'],
  finishStudy: ['Ended a grid study', 'Përfundoi një studim rrjeti'],
  proposeStudy: ['Proposed a grid study’s NTC', 'Propozoi NTC-në e një studimi rrjeti'],
});
