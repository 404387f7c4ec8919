import { defineMessages } from '../../define-messages';
import { auctions } from './auctions';
import { deadlines } from './deadlines';
import { home } from './home';
import { imbalance } from './imbalance';
import { neutrality } from './neutrality';
import { own } from './own';
import { whatIf } from './what-if';

export const insight = defineMessages({
  auctions,
  deadlines,
  home,
  imbalance,
  neutrality,
  own,
  whatIf,
  nav: {
    questions: ['Questions', 'Pyetjet'],
    insight: ['Insight', 'Analiza'],
    whatIf: ['Another rule', 'Një rregull tjetër'],
    neutrality: ['Neutrality', 'Neutraliteti'],
    deadlines: ['Deadlines', 'Afatet'],
    imbalance: ['Imbalance', 'Disbalanca'],
    competition: ['Competition', 'Konkurrenca'],
  },
  questions: {
    neutrality: ['Is OST neutral?', 'A është OST neutral?'],
    deadlines: ['Does OST keep its deadlines?', 'A i respekton OST afatet?'],
    imbalance: ['Who causes imbalance?', 'Kush e shkakton disbalancën?'],
    auctions: ['Do the auctions work?', 'A funksionojnë ankandet?'],
    whatIf: ['What would another rule do?', 'Çfarë do të sillte një rregull tjetër?'],
    audit: ['Is the record intact?', 'A është e paprekur gjurma e auditimit?'],
  },
  range: {
    from: ['First month', 'Muaji i parë'],
    to: ['Last month', 'Muaji i fundit'],
    show: ['Show', 'Shfaq'],
    instead: ['The last twelve months are shown instead.', 'Në vend të tyre shfaqen dymbëdhjetë muajt e fundit.'],
  },
  signs: {
    net: { plus: ['receives', 'merr'], minus: ['pays', 'paguan'] },
    ownNet: { plus: ['you receive', 'ju merrni'], minus: ['you pay', 'ju paguani'] },
    cost: { plus: ['loss', 'humbje'], minus: ['gain', 'fitim'] },
    gain: { plus: ['gains', 'fiton'], minus: ['loses', 'humbet'] },
    saving: { plus: ['saves', 'kursen'], minus: ['costs', 'kushton'] },
    result: { plus: ['surplus', 'tepricë'], minus: ['deficit', 'deficit'] },
    side: { plus: ['long', 'tepricë'], minus: ['short', 'mungesë'] },
  },
  allTables: ['All tables, XLSX', 'Të gjitha tabelat, XLSX'],
  noteOn: ['{heading}: note', '{heading}: shënim'],
  nothing: ['There is none in these months.', 'Në këta muaj nuk ka asnjë.'],
  name: ['Name', 'Emri'],
  account: ['Account', 'Llogaria'],
  member: ['Member', 'Anëtari'],
  volume: ['Imbalance, long and short together', 'Disbalanca, teprica dhe mungesa bashkë'],
  volumeMwh: ['Long and short together, MWh', 'Teprica dhe mungesa bashkë, MWh'],
  netEur: ['Settled, EUR', 'Shlyerja, EUR'],
  differenceEur: ['Difference, EUR', 'Diferenca, EUR'],
  againstDayAhead: ['Against the day-ahead price', 'Kundrejt çmimit të ditës në avancë'],
  costEur: ['Against day-ahead, EUR', 'Kundrejt ditës në avancë, EUR'],
  costPerMwh: ['Against day-ahead, EUR/MWh', 'Kundrejt ditës në avancë, EUR/MWh'],
  unpriced: [
    '{count, plural, one {without one period that has no price} other {without {count} periods that have no price}}',
    '{count, plural, one {pa një periudhë që nuk ka çmim} other {pa {count} periudha që nuk kanë çmim}}',
  ],
  refusal: {
    year: ['Give a year from 2000 to 2099.', 'Jepni një vit nga 2000 deri në 2099.'],
    order: ['The last month is before the first.', 'Muaji i fundit është para të parit.'],
    tooLong: ['Choose at most {limit} months.', 'Zgjidhni të shumtën {limit} muaj.'],
    noChange: ['Change at least one rule or factor.', 'Ndryshoni të paktën një rregull ose koeficient.'],
    nonePublished: ['None of these months is published.', 'Asnjë nga këta muaj nuk është publikuar.'],
    idle: [
      'This belongs to a rule set that prices none of these months. Choose that rule set too, or leave this empty.',
      'Kjo u përket rregullave që nuk zbatohen në asnjë nga këta muaj. Zgjidhni edhe ato rregulla, ose lëreni bosh.',
    ],
    busy: [
      'Your last trial is still being calculated. Start another when it has finished.',
      'Prova juaj e fundit është ende duke u llogaritur. Nisni një tjetër pasi të përfundojë.',
    ],
  },
});

export const insightActions = defineMessages({
  requestWhatIf: ['Tried another rule', 'Provoi një rregull tjetër'],
  storeDigest: ['Summarised a published run', 'Përmblodhi një llogaritje të publikuar'],
});
