import { defineMessages } from '../../define-messages';

const ofSeries = (english: string, albanian: string) =>
  [`Series “{series}”: ${english}`, `Seria “{series}”: ${albanian}`] as const;

export const refusal = defineMessages({
  identification: [
    'The document needs an identification (mRID) of one line, within the limit of {limit} characters.',
    'Dokumenti duhet të ketë një identifikues (mRID) në një rresht, brenda kufirit prej {limit} karakteresh.',
  ],
  revision: [
    'The document needs a revision number from 1 to 999.',
    'Dokumenti duhet të ketë një numër rishikimi nga 1 deri në 999.',
  ],
  sender: [
    'The sender is “{given}”. It must be your own party, {expected}, or one that has delegated its nominations to you. A leader names a member as the subject.',
    'Dërguesi është “{given}”. Duhet të jetë pala juaj, {expected}, ose një palë që ju ka deleguar nominimet. Lideri e shënon anëtarin si subjekt.',
  ],
  neighbour: [
    'The file is from “{given}”, but this border’s operator is {expected}.',
    'Skedari është nga “{given}”, por operatori i këtij kufiri është {expected}.',
  ],
  subject: ['You do not nominate for “{given}” on this day.', 'Ju nuk nominoni për “{given}” në këtë ditë.'],
  otherParty: [
    'The file is the schedule of {given}, but it was sent for {expected}.',
    'Skedari është skeduli i {given}, por u dërgua për {expected}.',
  ],
  otherDay: [
    'The file is for {given}, but it was sent for {expected}.',
    'Skedari është për {given}, por u dërgua për {expected}.',
  ],
  receiver: ['The receiver is “{given}”. It must be {expected}.', 'Marrësi është “{given}”. Duhet të jetë {expected}.'],
  domain: [
    'The domain is “{given}”. It must be {expected}.',
    'Zona (domain) është “{given}”. Duhet të jetë {expected}.',
  ],
  process: [
    'Process type “{given}” is not accepted. Send total values, as A01 (day-ahead), A02 or A18 (intraday), or A17 (either).',
    'Lloji i procesit “{given}” nuk pranohet. Dërgoni vlerat totale, si A01 (dita në avancë), A02 ose A18 (brenda ditës), ose A17 (të dyja).',
  ],
  interval: [
    'The document needs an interval within one market day, which starts at 23:00Z in winter and 22:00Z in summer.',
    'Dokumenti duhet të ketë një interval brenda një dite tregu, që fillon në 23:00Z në dimër dhe në 22:00Z në verë.',
  ],
  noBorder: ['The border with {border} is not open on {day}.', 'Kufiri me {border} nuk është i hapur më {day}.'],
  businessType: ofSeries(
    'business type “{type}” is not accepted. Use A01, A93 or A94 (generation), A04 (consumption), A02 (trade), or A03 or A06 (cross-border).',
    'lloji i biznesit “{type}” nuk pranohet. Përdorni A01, A93 ose A94 (gjenerim), A04 (konsum), A02 (tregtim), ose A03 apo A06 (ndërkufitar).',
  ),
  notAFlow: ofSeries(
    'a neighbour sends only cross-border series, of business type A03 or A06.',
    'operatori fqinj dërgon vetëm seri ndërkufitare, të llojit A03 ose A06.',
  ),
  homeArea: ofSeries('its areas must be {area}.', 'zonat e saj duhet të jenë {area}.'),
  flowAreas: ofSeries(
    'one of its two areas must be {area}, and the other the neighbour’s.',
    'njëra nga dy zonat e saj duhet të jetë {area} dhe tjetra ajo e fqinjit.',
  ),
  otherBorder: ofSeries('it crosses another border.', 'ajo kalon një kufi tjetër.'),
  tradeParties: ofSeries(
    'a trade needs both its in party (the buyer) and its out party (the seller).',
    'një tregtim kërkon si palën hyrëse (blerësin), ashtu edhe palën dalëse (shitësin).',
  ),
  notOwnSeries: ofSeries(
    'it does not name the party whose schedule this is.',
    'ajo nuk e emërton palën së cilës i përket ky skedul.',
  ),
  noHomeParty: ofSeries('it does not name the party in {area}.', 'ajo nuk e emërton palën në {area}.'),
  repeatedId: ofSeries(
    'an earlier series has the same identification.',
    'një seri e mëparshme ka të njëjtin identifikues.',
  ),
  repeatedSeries: ofSeries(
    'an earlier series gives the same periods for the same type, parties, areas and contract. Add the two up in one.',
    'një seri e mëparshme jep të njëjtat periudha për të njëjtin lloj, palë, zona dhe kontratë. Mblidhini të dyja në një.',
  ),
});
