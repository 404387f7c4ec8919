import { defineMessages } from '../../define-messages';

/** Of the neighbour's grid, which runs in the browser. */
export const editor = defineMessages({
  caption: ['Flows by party, MW', 'Flukset sipas palës, MW'],
  period: ['Market time', 'Ora e tregut'],
  declared: ['The party declared {mw} MW.', 'Pala ka deklaruar {mw} MW.'],
  take: ['Take the parties’ values', 'Merr vlerat e palëve'],
  add: ['Add a flow…', 'Shto një fluks…'],
  noFlowsYet: [
    'No party has nominated on this border yet. Add a flow, or send a file.',
    'Asnjë palë nuk ka nominuar ende në këtë kufi. Shtoni një fluks, ose dërgoni një skedar.',
  ],
  noFlows: [
    'Nothing is nominated on this border for this day.',
    'Asgjë nuk është nominuar në këtë kufi për këtë ditë.',
  ],
  send: ['Send the values', 'Dërgo vlerat'],
  newer: ['Version {version} arrived while you were editing.', 'Versioni {version} mbërriti ndërsa po redaktonit.'],
  load: ['Load it', 'Ngarkoje'],
  keep: ['Keep my changes', 'Mbaj ndryshimet e mia'],
});
