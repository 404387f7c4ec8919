import { defineMessages } from '../../define-messages';

export const imbalance = defineMessages({
  lead: [
    'Each party’s own imbalance in the published months, before it is netted in a group.',
    'Disbalanca e secilës palë në muajt e publikuar, para netimit në grup.',
  ],
  empty: ['None of these months has a published statement.', 'Asnjë nga këta muaj nuk ka pasqyrë të publikuar.'],
  share: ['Share of all, %', 'Pjesa në total, %'],
  withSystem: ['On the system’s side, %', 'Në kahun e sistemit, %'],
  leaning: ['Leaning', 'Anësia'],
  leaners: ['Parties that lean to one side', 'Palë me anësi të qëndrueshme'],
  leans: {
    long: ['Long, {months} months', 'Tepricë, {months} muaj'],
    short: ['Short, {months} months', 'Mungesë, {months} muaj'],
  },
  parties: {
    title: ['By party', 'Sipas palës'],
    lead: [
      'Imbalance on the system’s side adds to what OST must balance. A party leans if at least {percent}% of its imbalance was on one side in each of the last {months} or more months.',
      'Disbalanca në kahun e sistemit i shtohet asaj që duhet të balancojë OST. Pala ka anësi kur të paktën {percent}% e disbalancës ka qenë në një kah në secilin nga {months} ose më shumë muajt e fundit.',
    ],
  },
  months: {
    title: ['By month', 'Sipas muajit'],
    lead: [
      'The loss is imbalance × (day-ahead price − imbalance price), period by period.',
      'Humbja është disbalanca × (çmimi i ditës në avancë − çmimi i disbalancës), për çdo periudhë.',
    ],
  },
  lines: {
    title: ['By statement', 'Sipas pasqyrës'],
    lead: [
      'A group’s leader has its own share within the group’s statement.',
      'Lideri i grupit e ka pjesën e vet brenda pasqyrës së grupit.',
    ],
  },
  conduct: {
    title: ['Disputes, arrears and cover', 'Kundërshtimet, vonesat dhe mbulimi'],
    lead: [
      'Disputes of these months; one upheld in part counts as upheld. Arrears and guarantees as they stand today.',
      'Kundërshtimet e këtyre muajve; ai i pranuar pjesërisht numërohet si i pranuar. Detyrimet e prapambetura dhe garancitë siç janë sot.',
    ],
    disputes: ['Disputes', 'Kundërshtime'],
    upheld: ['Upheld', 'Të pranuara'],
    required: ['Guarantee required, ALL', 'Garancia e kërkuar, ALL'],
    lodged: ['Lodged, ALL', 'Depozituar, ALL'],
    cover: ['Exposure', 'Ekspozimi'],
    arrearsAll: ['Arrears, ALL', 'Të prapambetura, ALL'],
    arrearsEur: ['Arrears, EUR', 'Të prapambetura, EUR'],
    since: ['Oldest due', 'Afati më i hershëm'],
  },
});
