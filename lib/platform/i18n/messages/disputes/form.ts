import { defineMessages } from '../../define-messages';

export const form = defineMessages({
  open: ['Dispute the statement', 'Kundërshto pasqyrën'],
  tick: ['Dispute', 'Kundërshto'],
  ofTicked: ['Dispute the ticked periods', 'Kundërshto periudhat e zgjedhura'],
  ofPeriod: ['Dispute this period', 'Kundërshto këtë periudhë'],
  pick: ['Periods and inputs', 'Periudhat dhe të dhënat'],
  day: ['Day', 'Dita'],
  from: ['First period', 'Periudha e parë'],
  until: ['Last period', 'Periudha e fundit'],
  add: ['Add these periods', 'Shto këto periudha'],
  what: ['What you dispute', 'Çfarë kundërshtoni'],
  addInput: ['Add this input', 'Shto këtë të dhënë'],
  values: ['Your values', 'Vlerat tuaja'],
  valuesLead: [
    'Type them, or paste a column from Excel. A cell left empty is not disputed.',
    'Shkruajini ose ngjitni një kolonë nga Excel. Qeliza e lënë bosh nuk kundërshtohet.',
  ],
  chooseFirst: [
    'Above, choose the periods and what is wrong in them: a reading, a trade, an order or the price.',
    'Zgjidhni më sipër periudhat dhe çfarë është gabim në to: një matje, një tregtim, një urdhër ose çmimi.',
  ],
  clear: ['Clear the periods', 'Hiq periudhat'],
  stated: ['In the statement', 'Në pasqyrë'],
  own: ['Your value', 'Vlera juaj'],
  effect: ['What the values would change', 'Çfarë do të ndryshonin vlerat'],
  typeFirst: ['Give a value to see its effect.', 'Jepni një vlerë për të parë ndikimin e saj.'],
  working: ['Calculating…', 'Po llogaritet…'],
  grounds: ['Grounds', 'Arsyetimi'],
  reason: ['Why is the statement wrong?', 'Pse është e gabuar pasqyra?'],
  final: [
    'Once sent, the values cannot be changed. You can add messages and files, or withdraw the dispute. It does not postpone payment.',
    'Pas dërgimit vlerat nuk ndryshohen. Mund të shtoni mesazhe e skedarë ose ta tërhiqni kundërshtimin. Ai nuk e shtyn pagesën.',
  ],
  send: ['Send the dispute', 'Dërgo kundërshtimin'],
});

export const decide = defineMessages({
  open: ['Decide', 'Merr vendim'],
  title: ['Decide the dispute', 'Vendimi për kundërshtimin'],
  help: [
    'The party reads your reasons. The decision closes the thread and cannot be changed.',
    'Pala i lexon arsyet tuaja. Vendimi e mbyll korrespondencën dhe nuk mund të ndryshohet.',
  ],
  outcome: ['Outcome', 'Vendimi'],
  reasons: ['Reasons', 'Arsyet'],
  now: ['Send the decision', 'Dërgo vendimin'],
});

export const withdraw = defineMessages({
  open: ['Withdraw', 'Tërhiq'],
  title: ['Withdraw the dispute?', 'Të tërhiqet kundërshtimi?'],
  help: [
    'OST will not decide it. You can send another only while the review period lasts.',
    'OST nuk do të marrë vendim për të. Një tjetër mund ta dërgoni vetëm brenda afatit të shqyrtimit.',
  ],
  now: ['Withdraw for good', 'Tërhiq përfundimisht'],
});

export const correct = defineMessages({
  title: ['Correction', 'Korrigjimi'],
  lead: [
    'The decision changes no figure. The dispute counts as corrected once a published revision changes a disputed value.',
    'Vendimi nuk ndryshon asnjë shifër. Kundërshtimi quhet i korrigjuar kur një rishikim i publikuar ndryshon një vlerë të kundërshtuar.',
  ],
  data: ['1. Put the data right', '1. Korrigjoni të dhënat'],
  help: [
    'The party’s values are filled in. Change those that you find otherwise, and empty those that you refuse.',
    'Janë plotësuar vlerat e palës. Ndryshoni ato që i gjeni ndryshe dhe zbrazni ato që nuk i pranoni.',
  ],
  differs: [
    'The stored readings now differ from the disputed statement.',
    'Matjet e ruajtura tani ndryshojnë nga pasqyra e kundërshtuar.',
  ],
  stored: ['Stored now', 'E ruajtur tani'],
  claimed: ['The party’s value', 'Vlera e palës'],
  accepted: ['Accepted', 'E pranuar'],
  save: ['Save the corrected readings', 'Ruaj matjet e korrigjuara'],
  saved: ['Saved as version {version}.', 'U ruajt si versioni {version}.'],
  upload: ['Upload a file: {kind}', 'Ngarko skedar: {kind}'],
  run: ['2. Run the month again, and have it published', '2. Llogariteni sërish muajin dhe dërgojeni për publikim'],
  runAgain: ['Run the month again', 'Llogarit sërish muajin'],
  calculated: ['A run with the correction waits to be published.', 'Një llogaritje me korrigjimin pret të publikohet.'],
  close: ['Close without a change', 'Mbyll pa ndryshim'],
  closeHelp: [
    'For a dispute that was put right in another way, or whose values need no change. The party reads your reasons. This cannot be undone.',
    'Për një kundërshtim që u zgjidh në mënyrë tjetër ose vlerat e të cilit nuk kanë nevojë të ndryshohen. Pala i lexon arsyet tuaja. Ky veprim nuk zhbëhet.',
  ],
  closeNow: ['Close for good', 'Mbyll përfundimisht'],
  review: ['Review the run', 'Shqyrto llogaritjen'],
});
