import { defineMessages } from '../../define-messages';

export const whatIf = defineMessages({
  lead: [
    'Settle published months again under other factors, another rule set or another period length, and see who gains and who loses. Nothing enters the books.',
    'Rillogaritni muajt e publikuar me koeficientë, rregulla ose kohëzgjatje periudhe të tjera, dhe shihni kush fiton e kush humbet. Asgjë nuk regjistrohet në llogari.',
  ],
  tryFirst: ['Try other values on past months', 'Provo vlera të tjera në muajt e kaluar'],
  form: ['A new trial', 'Provë e re'],
  formLead: ['What you leave empty stays as it was published.', 'Çfarë lini bosh mbetet siç është publikuar.'],
  asPublished: ['As published', 'Siç është publikuar'],
  today: ['Today: {value}', 'Sot: {value}'],
  submit: ['Settle again', 'Rillogarit'],
  earlier: ['Your trials', 'Provat tuaja'],
  kept: ['Only you see them. The last {limit} are kept.', 'I shihni vetëm ju. Ruhen {limit} të fundit.'],
  running: ['Settling the months again', 'Muajt po rillogariten'],
  failed: ['The calculation stopped before its last month.', 'Llogaritja u ndërpre para muajit të fundit.'],
  onlyTrial: [
    'A trial: no statement, invoice or price changes. It compares imbalance amounts for the same energies; parties might have acted otherwise under this rule.',
    'Është provë: asnjë pasqyrë, faturë apo çmim nuk ndryshon. Krahasohen shumat e disbalancës për të njëjtat energji; me këtë rregull palët mund të kishin vepruar ndryshe.',
  ],
  again: ['Change and try again', 'Ndrysho dhe provo sërish'],
  leftOut: [
    'The data does not allow this for {month}, which is left out.',
    'Të dhënat nuk e lejojnë këtë për muajin {month}, i cili nuk përfshihet.',
  ],
  spread: [
    '{count, plural, one {One metering point has} other {{count} metering points have}} only hourly readings, which were spread evenly. Imbalance within the hour is unknown there, so the result is only indicative.',
    '{count, plural, one {Një pikë matjeje ka} other {{count} pika matjeje kanë}} vetëm matje orare, të cilat u shpërndanë njëtrajtësisht. Disbalanca brenda orës aty nuk dihet, prandaj rezultati është vetëm orientues.',
  ],
  spreadOrders: [
    'The settlement kept OST’s activation orders by the hour, so they were spread evenly. Imbalances and derived prices within those hours are only indicative.',
    'Urdhrat e aktivizimit të OST janë ruajtur në llogaritje sipas orës, prandaj u shpërndanë njëtrajtësisht. Disbalancat dhe çmimet e nxjerra brenda atyre orëve janë vetëm orientuese.',
  ],
  corrected: ['Corrected since this trial', 'Korrigjuar pas kësaj prove'],
  gainers: ['Accounts that gain', 'Llogari që fitojnë'],
  losers: ['Accounts that lose', 'Llogari që humbasin'],
  operator: ['OST’s balancing account', 'Llogaria e balancimit e OST'],
  publishedEur: ['As published, EUR', 'Siç është publikuar, EUR'],
  otherEur: ['Under this rule, EUR', 'Me këtë rregull, EUR'],
  gainEur: ['Difference, EUR', 'Diferenca, EUR'],
  nothing: ['No month could be settled so.', 'Asnjë muaj nuk mund të llogaritej kështu.'],
  accountsLead: [
    'An account is a party, or a group under its leader’s name.',
    'Llogaria është një palë, ose një grup me emrin e liderit të tij.',
  ],
  tables: {
    changes: ['What is changed', 'Çfarë ndryshohet'],
    accounts: ['Who gains and loses', 'Kush fiton e kush humbet'],
    members: ['Within groups', 'Brenda grupeve'],
    months: ['By month', 'Sipas muajit'],
    lines: ['By statement', 'Sipas pasqyrës'],
    reservations: ['Limits of this result', 'Kufizimet e këtij rezultati'],
  },
});
