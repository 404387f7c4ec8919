import { defineMessages } from '../../define-messages';

// A neighbour's flows name a party where a party's name a border, so this says neither "from" nor "to".
const SERIES = [
  '{kind, select, generation {Generation} consumption {Consumption} purchase {Purchase from {counterparty}} sale {Sale to {counterparty}} import {Import, {counterparty}} other {Export, {counterparty}}}',
  '{kind, select, generation {Gjenerimi} consumption {Konsumi} purchase {Blerje nga {counterparty}} sale {Shitje te {counterparty}} import {Import, {counterparty}} other {Eksport, {counterparty}}}',
] as const;

export const ofSeries = (english: string, albanian: string) =>
  [`${SERIES[0]}: ${english}`, `${SERIES[1]}: ${albanian}`] as const;

export const refusal = defineMessages({
  notOpen: ['Nominations for this day open on {opens}.', 'Nominimet për këtë ditë hapen më {opens}.'],
  between: [
    'The day-ahead gate closed on {closed}. Intraday changes open on {opens}.',
    'Afati i ditës në avancë u mbyll më {closed}. Ndryshimet brenda ditës hapen më {opens}.',
  ],
  closed: ['The gate for this day has closed.', 'Afati për këtë ditë është mbyllur.'],
  locked: ofSeries(
    '{lead, plural, =0 {a period that has begun cannot change} other {a period can change only until # minutes before it starts}}.',
    '{lead, plural, =0 {një periudhë që ka filluar nuk mund të ndryshohet} other {një periudhë mund të ndryshohet vetëm deri # minuta para fillimit}}.',
  ),
  periodCount: ofSeries(
    'the day has {expected} periods, and {given} values were given.',
    'dita ka {expected} periudha, ndërsa janë dhënë {given} vlera.',
  ),
  value: ofSeries(
    'each value must be from 0 to {max} MW, with at most {places} decimals.',
    'çdo vlerë duhet të jetë nga 0 deri në {max} MW, me të shumtën {places} shifra dhjetore.',
  ),
  repeatedSeries: ofSeries('this series is given twice.', 'kjo seri është dhënë dy herë.'),
  counterpartyNotWanted: ofSeries('this series has no counterparty.', 'kjo seri nuk ka kundërpalë.'),
  self: ofSeries('a party cannot trade with itself.', 'një palë nuk mund të tregtojë me veten.'),
  unknownCounterparty: ofSeries(
    'no such party is registered on this day.',
    'asnjë palë e tillë nuk është e regjistruar në këtë ditë.',
  ),
  unknownBorder: ofSeries('there is no such border on this day.', 'nuk ka një kufi të tillë në këtë ditë.'),
  onlyFlows: ofSeries(
    'a neighbouring operator gives only imports and exports.',
    'operatori fqinj jep vetëm importe dhe eksporte.',
  ),
  unbalanced: [
    'The schedule is out of balance, by up to {mw} MW. Generation, purchases and imports must equal consumption, sales and exports.',
    'Skeduli është i pabalancuar, deri në {mw} MW. Gjenerimi, blerjet dhe importet duhet të jenë sa konsumi, shitjet dhe eksportet.',
  ],
  rights: ofSeries(
    'more than the rights held, first with {mw} MW against {held} MW.',
    'më shumë se të drejtat e zotëruara, fillimisht me {mw} MW kundrejt {held} MW.',
  ),
  leaderNominates: [
    'On this day {party} is in a balancing group, and its leader {leader} nominates for it.',
    'Në këtë ditë {party} është në një grup balancimi dhe për të nominon lideri {leader}.',
  ],
  lowerRevision: [
    'Revision {revision} of document {id} is lower than revision {held}, which was accepted.',
    'Rishikimi {revision} i dokumentit {id} është më i ulët se rishikimi {held}, që është pranuar.',
  ],
  sameRevision: [
    'Revision {revision} of document {id} was accepted with other values. Send the change as a higher revision.',
    'Rishikimi {revision} i dokumentit {id} është pranuar me vlera të tjera. Dërgojeni ndryshimin si rishikim më të lartë.',
  ],
  overtaken: [
    'Version {version} came in while you were working. Look at it before you submit.',
    'Versioni {version} mbërriti ndërsa po punonit. Shikojeni para se të dërgoni.',
  ],
  delivered: [
    'The positions of {day} have gone to settlement, and can be corrected only by an import.',
    'Pozicionet e datës {day} kanë kaluar për llogaritje dhe mund të korrigjohen vetëm me një ngarkim.',
  ],
  range: ['Choose from 1 to {max} days.', 'Zgjidhni nga 1 deri në {max} ditë.'],
  extendNotOpen: [
    'This gate has not opened yet. To move it in advance, change the parameter.',
    'Nominimi për këtë ditë nuk është hapur ende. Për ta lëvizur afatin paraprakisht, ndryshoni parametrin.',
  ],
  extendTooEarly: ['Choose a time after {after}.', 'Zgjidhni një orë pas {after}.'],
  extendTooLate: [
    'The gate must close by {latest}, in time for the day’s first period.',
    'Afati duhet të mbyllet deri më {latest}, në kohë për periudhën e parë të ditës.',
  ],
  extendAfterIntraday: [
    'Intraday changes have already been made to this day. Enter the party’s schedule instead.',
    'Për këtë ditë janë bërë tashmë ndryshime brenda ditës. Regjistroni skedulin e palës në vend të shtyrjes.',
  ],
  time: ['Give a time such as 14:30.', 'Jepni një orë si 14:30.'],
});
