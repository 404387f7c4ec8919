import { defineMessages } from '../define-messages';

/** What the audit trail says of each command. The trail stores these keys, so they never change. */
export const actions = defineMessages({
  signIn: ['Signed in', 'Hyri në portal'],
  signOut: ['Signed out', 'Doli nga portali'],
  receiveUpload: ['Uploaded a file', 'Ngarkoi një skedar'],
  mapUpload: ['Mapped a file’s columns', 'Lidhi kolonat e një skedari'],
  previewUpload: ['Checked a file', 'Kontrolloi një skedar'],
  requestSave: ['Confirmed a file', 'Konfirmoi një skedar'],
  saveUpload: ['Saved a file’s data', 'Ruajti të dhënat e një skedari'],
  discardUpload: ['Discarded a file', 'Hodhi poshtë një skedar'],
  confirmNone: ['Confirmed zero trades or orders', 'Konfirmoi zero tregtime ose urdhra'],
  requestRun: ['Started a settlement run', 'Nisi një llogaritje'],
  calculateRun: ['Calculated a settlement run', 'Kreu një llogaritje'],
  discardRun: ['Discarded a settlement run', 'Hodhi poshtë një llogaritje'],
  publishRun: ['Published a settlement run', 'Publikoi një llogaritje'],
  calculatePreliminary: ['Calculated preliminary figures', 'Llogariti shifrat paraprake'],
  moveClock: ['Moved the demo’s clock', 'Lëvizi orën e demonstrimit'],
});
