import { defineMessages } from '../../define-messages';

export const corrections = defineMessages({
  nav: ['What changed', 'Çfarë ndryshoi'],
  open: ['See what changed', 'Shih çfarë ndryshoi'],
  corrects: [
    'This statement corrects an earlier one. A difference from what was invoiced is billed by a debit or credit note.',
    'Kjo pasqyrë korrigjon një të mëparshme. Diferenca nga sa është faturuar mbyllet me notë debiti ose krediti.',
  ],
  home: [
    'Your statement for {month} has a new revision: {amount}.',
    'Pasqyra juaj për {month} ka një rishikim të ri: {amount}.',
  ],
  against: ['Changes from revision {revision}', 'Ndryshimet nga rishikimi {revision}'],
  lead: [
    'Each period whose imbalance or amount differs, with the input that caused it.',
    'Çdo periudhë ku ndryshon disbalanca ose shuma, me të dhënën që e shkaktoi.',
  ],
  shareLead: [
    'Each period in which this member’s share differs, with the input that caused it.',
    'Çdo periudhë ku ndryshon pjesa e këtij anëtari, me të dhënën që e shkaktoi.',
  ],
  counts: [
    'Statements that change: {changed}. Unchanged: {unchanged}.',
    'Pasqyra që ndryshojnë: {changed}. Të pandryshuara: {unchanged}.',
  ],
  noneChanged: [
    'No statement’s imbalances or amounts change.',
    'Disbalancat dhe shumat nuk ndryshojnë në asnjë pasqyrë.',
  ],
  same: ['Every period of this statement is as it was.', 'Çdo periudhë e kësaj pasqyre mbetet siç ishte.'],
  gone: ['This statement has no successor.', 'Kjo pasqyrë nuk ka pasardhëse.'],
  ofAccounts: ['All accounts', 'Të gjitha llogaritë'],
  allParties: ['All parties', 'Të gjitha palët'],
  periods: [
    '{count, plural, =0 {No period differs} one {One period differs} other {{count} periods differ}}',
    '{count, plural, =0 {Asnjë periudhë nuk ndryshon} one {Një periudhë ndryshon} other {{count} periudha ndryshojnë}}',
  ],
  rounding: [
    'Only the month’s totals are rounded, so the periods can add up to a few cents more or less.',
    'Rrumbullakosen vetëm totalet e muajit, prandaj shuma e periudhave mund të ndryshojë me disa centë.',
  ],
  causes: ['Cause', 'Shkaku'],
  was: ['before:', 'më parë:'],
  differenceEur: ['Difference, EUR', 'Diferenca, EUR'],
  favour: {
    own: { receives: ['in your favour', 'në favorin tuaj'], pays: ['against you', 'në ngarkimin tuaj'] },
    other: { receives: ['for the party', 'në favor të palës'], pays: ['against the party', 'në ngarkim të palës'] },
  },
  cause: {
    reading: ['Reading of {subject}', 'Matja e {subject}'],
    profile: ['Standard profile of {subject}', 'Profili standard i {subject}'],
    point: ['Assignment of the point {subject}', 'Përkatësia e pikës {subject}'],
    trade: ['Trade of {subject} with {counterparty}', 'Tregtimi i {subject} me {counterparty}'],
    trades: ['Trades of {subject}', 'Tregtimet e {subject}'],
    order: ['Orders to {subject}', 'Urdhrat për {subject}'],
    joined: [
      'Registers: {subject} is now settled in this account',
      'Regjistrat: {subject} tani llogaritet në këtë llogari',
    ],
    left: [
      'Registers: {subject} is no longer settled in this account',
      'Regjistrat: {subject} nuk llogaritet më në këtë llogari',
    ],
    derived: ['{name}, from the activations', '{name}, sipas aktivizimeve'],
    groupSide: ['The group’s side', 'Drejtimi i disbalancës së grupit'],
  },
});
