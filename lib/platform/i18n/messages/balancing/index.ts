import { defineMessages } from '../../define-messages';
import { setPointMessages } from './set-points';
import { statementMessages } from './statements';

export const balancing = defineMessages({
  nav: {
    setPoints: ['aFRR set-points', 'Vlerat e kërkuara të aFRR'],
    statements: ['Reserve statements', 'Pasqyrat e rezervave'],
  },
  points: setPointMessages,
  ...statementMessages,
  acrossBorder: ['Reserve energy for the neighbouring operator', 'Energji rezervë për operatorin fqinj'],
  derived: {
    mark: ['derived', 'e nxjerrë'],
    note: ['Derived from the activations', 'Nxjerrë nga aktivizimet'],
  },
  gap: {
    samples: ['{contract} lacks set-points on {days}.', 'Kontratës {contract} i mungojnë vlera të kërkuara më {days}.'],
    unsigned: [
      'The two operators have yet to sign off their records of {contract}.',
      'Dy operatorët ende nuk i kanë nënshkruar regjistrimet e tyre për {contract}.',
    ],
    price: [
      '{contract} follows the exchange price, which is missing on {days}.',
      'Kontrata {contract} ndjek çmimin e bursës, i cili mungon më {days}.',
    ],
  },
  refusal: {
    noDays: ['The contract has no day in {month} that has begun.', 'Kontrata nuk ka asnjë ditë të filluar në {month}.'],
    notPast: [
      'Only time that has passed can be declared idle.',
      'Vetëm koha që ka kaluar mund të deklarohet pa kërkesë.',
    ],
    nothingMissing: [
      'Your record lacks no sample in that stretch.',
      'Regjistrimit tuaj nuk i mungon asnjë vlerë në atë interval.',
    ],
    oneRecord: [
      'Only a contract between two operators has two records to sign off.',
      'Vetëm kontrata ndërmjet dy operatorëve ka dy regjistrime për t’u nënshkruar.',
    ],
    recordLacking: [
      'Both operators must deliver their record first.',
      'Më parë të dy operatorët duhet të dorëzojnë regjistrimin e tyre.',
    ],
    recordChanged: [
      'A record has changed since you compared them. Reload the page and look again.',
      'Një regjistrim ka ndryshuar pasi i krahasuat. Ringarkoni faqen dhe shikojini përsëri.',
    ],
    agreed: [
      'Both operators have signed for the other record. To reopen the month, deliver corrected set-points.',
      'Të dy operatorët kanë nënshkruar për regjistrimin tjetër. Për ta rihapur muajin, dorëzoni vlera të korrigjuara.',
    ],
    nothingToSettle: ['This month has no reserves to settle.', 'Ky muaj nuk ka rezerva për t’u shlyer.'],
    unchanged: [
      'Nothing has changed since the month was published.',
      'Asgjë nuk ka ndryshuar që kur u publikua muaji.',
    ],
    stale: [
      'Contracts, orders, set-points or prices have changed meanwhile. Review the statements and put them forward again.',
      'Ndërkohë kanë ndryshuar kontratat, urdhrat, vlerat e kërkuara ose çmimet. Shqyrtoni pasqyrat dhe paraqitini përsëri.',
    ],
    notProposed: [
      'The statements have not been put forward for publication.',
      'Pasqyrat nuk janë paraqitur për publikim.',
    ],
  },
  notice: {
    delivered: [
      '{operator} has delivered set-points of {contract} for {month}',
      '{operator} dorëzoi vlerat e kërkuara të {contract} për {month}',
    ],
    signed: [
      '{operator} has signed off the set-points of {contract} for {month}',
      '{operator} nënshkroi vlerat e kërkuara të {contract} për {month}',
    ],
    published: ['The reserve statement for {month} is out', 'U publikua pasqyra e rezervave për {month}'],
    corrected: [
      'The reserve statements for {month} were settled again',
      'Pasqyrat e rezervave për {month} u rillogaritën',
    ],
  },
  task: {
    deliver: ['Deliver the set-points of {contract}', 'Dorëzoni vlerat e kërkuara të {contract}'],
    sign: ['Sign off the set-points of {contract}', 'Nënshkruani vlerat e kërkuara të {contract}'],
    settle: ['Settle the reserves', 'Shlyeni rezervat'],
    publish: ['Publish the reserve statements', 'Publikoni pasqyrat e rezervave'],
  },
  invoice: {
    capacityEur: ['Reserve capacity, {month}', 'Kapaciteti rezervë, {month}'],
    automaticEur: ['aFRR energy, {month}', 'Energjia aFRR, {month}'],
    manualEur: ['mFRR and RR energy, {month}', 'Energjia mFRR dhe RR, {month}'],
  },
  calc: {
    gap: [
      '{count, plural, one {The sample at {first} is missing} other {# samples are missing, from {first} to {last}}}. A missing sample is not taken as zero.',
      '{count, plural, one {Mungon vlera në {first}} other {Mungojnë # vlera, nga {first} deri në {last}}}. Vlera që mungon nuk merret si zero.',
    ],
    capacity_eur: ['Capacity', 'Kapaciteti'],
    up_eur: ['Plus upward energy', 'Plus energjia ngritëse'],
    down_eur: ['Less downward energy', 'Minus energjia zbritëse'],
    net_eur: ['Net', 'Neto'],
    noLength: ['The end must come after the start.', 'Mbarimi duhet të jetë pas fillimit.'],
    wholeMinutes: [
      'An activation starts and ends on a whole minute.',
      'Aktivizimi fillon dhe mbaron në minutë të plotë.',
    ],
    onePrice: [
      'Give either price_factor or a fixed price as eur_mwh.',
      'Jepni ose price_factor, ose një çmim fiks si eur_mwh.',
    ],
    noPrice: ['prices.csv has no price for {start}.', 'prices.csv nuk ka çmim për {start}.'],
    twice: [
      'This repeats row {other}. Remove it, or if they are two orders, give their MW together in one row.',
      'Ky përsërit rreshtin {other}. Hiqeni ose, nëse janë dy urdhra, jepini MW e tyre bashkë në një rresht të vetëm.',
    ],
    alike: [
      '“{value}” and “{first}” look like one provider. Write it the same way in every row.',
      '“{value}” dhe “{first}” duken si një ofrues i vetëm. Shkruajeni njësoj në çdo rresht.',
    ],
    tooLong: [
      'Together the activations last longer than the limit of {limit} days.',
      'Së bashku aktivizimet zgjasin më shumë se kufiri prej {limit} ditësh.',
    ],
  },
});

export const balancingActions = defineMessages({
  importSetPoints: ['Delivered aFRR set-points', 'Dorëzoi vlerat e kërkuara të aFRR'],
  declareIdle: ['Declared missing set-points to be zero', 'Deklaroi zero vlerat e kërkuara që mungonin'],
  signSetPoints: ['Signed off aFRR set-points', 'Nënshkroi vlerat e kërkuara të aFRR'],
  proposeReserveStatements: ['Put reserve statements forward', 'Paraqiti pasqyrat e rezervave për publikim'],
  publishReserveStatements: ['Published reserve statements', 'Publikoi pasqyrat e rezervave'],
});

export const balancingParameters = defineMessages({
  derived_state_threshold_mwh: [
    'Activated energy above which a direction counts toward a derived state',
    'Energjia e aktivizuar mbi të cilën një kah merret parasysh në gjendjen e nxjerrë',
  ],
});
