import { defineMessages } from '../define-messages';

export const statements = defineMessages({
  lead: [
    'What you pay or receive for your imbalance, month by month. Every amount opens to its inputs.',
    'Sa paguani ose merrni për disbalancën tuaj, muaj pas muaji. Çdo shumë hapet deri te të dhënat e saj.',
  ],
  allLead: [
    'Every party’s statements, from the latest published run of each month.',
    'Pasqyrat e të gjitha palëve, nga llogaritja e fundit e publikuar e çdo muaji.',
  ],
  empty: [
    'No statement has been published yet. OST publishes them early in the month after delivery.',
    'Ende nuk është publikuar asnjë pasqyrë. OST i publikon në fillim të muajit pas lëvrimit.',
  ],
  title: {
    account: ['Imbalance statement, {month}', 'Pasqyra e disbalancës, {month}'],
    share: ['Share in the group, {month}', 'Pjesa në grup, {month}'],
  },
  kind: {
    account: ['Accounts', 'Llogaritë'],
    share: ['Members’ shares', 'Pjesët e anëtarëve'],
  },
  status: {
    published: ['Published', 'Publikuar'],
    preliminary: ['Preliminary', 'Paraprake'],
    unpublished: ['Not published', 'E papublikuar'],
    superseded: ['Replaced', 'E zëvendësuar'],
  },
  headline: {
    other: {
      pays: ['The party pays', 'Pala paguan'],
      receives: ['The party receives', 'Pala merr'],
      even: ['Nothing to pay', 'Asgjë për të paguar'],
    },
    share: {
      pays: ['Share: to pay within the group', 'Pjesa: për t’u paguar brenda grupit'],
      receives: ['Share: to receive within the group', 'Pjesa: për t’u marrë brenda grupit'],
      even: ['Share: nothing to pay', 'Pjesa: asgjë për të paguar'],
    },
  },
  credits: ['Credits', 'Të arkëtueshme'],
  debits: ['Debits', 'Të pagueshme'],
  credit: ['Credits, EUR', 'Të arkëtueshme, EUR'],
  debit: ['Debits, EUR', 'Të pagueshme, EUR'],
  net: ['Net, EUR', 'Neto, EUR'],
  longMwh: ['Long, MWh', 'Tepricë, MWh'],
  shortMwh: ['Short, MWh', 'Mungesë, MWh'],
  longNote: ['{mwh} MWh long', '{mwh} MWh tepricë'],
  shortNote: ['{mwh} MWh short', '{mwh} MWh mungesë'],
  meteredMwh: ['Metered balance, MWh', 'Balanca e realizuar, MWh'],
  plannedMwh: ['Planned balance, MWh', 'Balanca e planifikuar, MWh'],
  imbalanceMwh: ['Imbalance, MWh', 'Disbalanca, MWh'],
  orderedMwh: ['Ordered, MWh', 'Urdhëruar, MWh'],
  paidMwh: ['Service, MWh', 'Shërbimi, MWh'],
  priceEur: ['Price, EUR/MWh', 'Çmimi, EUR/MWh'],
  priceAll: ['Price, ALL/MWh', 'Çmimi, ALL/MWh'],
  amountEur: ['Amount, EUR', 'Shuma, EUR'],
  factor: ['Factor', 'Faktori'],
  system: ['The system', 'Sistemi'],
  periods: ['Periods', 'Periudhat'],
  monthTotal: ['The whole month', 'Gjithë muaji'],
  rate: ['Exchange rate', 'Kursi i këmbimit'],
  noRate: ['None: EUR only', 'Mungon: vetëm EUR'],
  rateIndicative: ['Of {day}; indicative until the invoice day', 'I datës {day}; orientues deri në ditën e faturës'],
  rateFinal: ['Of the invoice day, {day}', 'I ditës së faturës, {day}'],
  indicative: ['about {amount}', 'rreth {amount}'],
  preliminary: [
    'A preliminary figure up to {day}, from the data in so far. Nothing is invoiced on it.',
    'Shifër paraprake deri më {day}, nga të dhënat e mbërritura deri tani. Mbi të nuk faturohet asgjë.',
  ],
  preliminaryLead: [
    'Updated every morning until the month is published.',
    'Përditësohen çdo mëngjes derisa të publikohet muaji.',
  ],
  leftOut: [
    '{count, plural, one {One period is} other {{count} periods are}} left out for want of data.',
    '{count, plural, one {Një periudhë është lënë} other {{count} periudha janë lënë}} jashtë për mungesë të dhënash.',
  ],
  estimated: [
    'A standard profile stands in for a missing reading in {count, plural, one {one period} other {{count} periods}}.',
    'Profili standard zëvendëson një matje që mungon në {count, plural, one {një periudhë} other {{count} periudha}}.',
  ],
  unpublished: [
    'This run is not published. The party cannot see it.',
    'Kjo llogaritje nuk është publikuar. Pala nuk mund ta shohë.',
  ],
  superseded: [
    'A corrected statement of this month has taken the place of this one.',
    'Këtë pasqyrë e ka zëvendësuar një pasqyrë e korrigjuar e këtij muaji.',
  ],
  shareIn: ['Share in the group of {account}', 'Pjesa në grupin e {account}'],
  shareHelp: [
    'OST settles the group with its leader, {leader}. This is the member’s own imbalance at the group’s price, as a basis for sharing within the group.',
    'OST e shlyen grupin me liderin e tij, {leader}. Kjo është disbalanca e vetë anëtarit me çmimin e grupit, si bazë për ndarjen brenda grupit.',
  ],
  shares: ['Members’ shares', 'Pjesët e anëtarëve'],
  sharesLead: [
    'Each member’s own imbalance at the price that the group got. The net amounts add up to the group’s, but for rounding.',
    'Disbalanca e çdo anëtari me çmimin që mori grupi. Shumat neto japin atë të grupit, përveç rrumbullakimit.',
  ],
  member: ['Member', 'Anëtari'],
  netted: ['The group, netted', 'Grupi, i netuar'],
  servicesLead: [
    'Settled with the provider, apart from the imbalance above ({article}).',
    'Shlyhen me ofruesin, veçmas nga disbalanca më sipër ({article}).',
  ],
  againstOrder: ['Against the order', 'Kundër urdhrit'],
  byDay: ['Credits and debits by day', 'Të arkëtueshmet dhe të pagueshmet sipas ditës'],
  about: ['About this statement', 'Rreth kësaj pasqyre'],
  inputsZip: ['Inputs', 'Të dhënat hyrëse'],
  recompute: [
    'To recompute it yourself, download the inputs, unpack them, and run this in their folder:',
    'Për ta rillogaritur vetë, shkarkoni të dhënat hyrëse, shpaketojini dhe ekzekutoni në dosjen e tyre:',
  ],
  dayLead: [
    'Open a period to see its readings, trades and price.',
    'Hapni një periudhë për të parë matjet, tregtimet dhe çmimin e saj.',
  ],
  mark: {
    derived: ['Derived price', 'Çmim i nxjerrë'],
    estimated: ['Estimated', 'E vlerësuar'],
    spread: ['Hourly reading', 'Matje orare'],
    fallback: ['Fallback price', 'Çmim zëvendësues'],
  },
  heat: {
    title: ['Imbalance by day and hour', 'Disbalanca sipas ditës dhe orës'],
    lead: [
      'Open a day or an hour to see how its amount arose.',
      'Hapni një ditë ose një orë për të parë si doli shuma e saj.',
    ],
    cell: ['{time}: {mwh} MWh {side}; {direction} {amount}', '{time}: {mwh} MWh {side}; {direction} {amount}'],
    short: ['{mwh} MWh short or more', '{mwh} MWh mungesë e më shumë'],
    long: ['{mwh} MWh long or more', '{mwh} MWh tepricë e më shumë'],
    marked: ['An input was estimated or replaced', 'Një e dhënë është vlerësuar ose zëvendësuar'],
  },
  steps: {
    title: ['How the amount arises', 'Si del shuma'],
    imbalance: ['Imbalance', 'Disbalanca'],
    imbalanceWords: [
      '(injection − withdrawal) − ((sold + ordered up) − (bought + ordered down))',
      '(injektimi − tërheqja) − ((shitur + urdhëruar në rritje) − (blerë + urdhëruar në ulje))',
    ],
    price: ['Price', 'Çmimi'],
    priceWords: ['factor × {base}', 'faktori × {base}'],
    because: {
      account: {
        long: [
          '{state}, and the account is long or even. {rules}.',
          '{state} dhe llogaria ka tepricë ose është baraz. {rules}.',
        ],
        short: ['{state}, and the account is short. {rules}.', '{state} dhe llogaria ka mungesë. {rules}.'],
      },
      share: {
        long: [
          '{state}, and the group is long or even. {rules}.',
          '{state} dhe grupi ka tepricë ose është baraz. {rules}.',
        ],
        short: ['{state}, and the group is short. {rules}.', '{state} dhe grupi ka mungesë. {rules}.'],
      },
    },
    amount: ['Amount', 'Shuma'],
    amountWords: [
      'imbalance × price, not rounded; a positive amount is paid to the party',
      'disbalanca × çmimi, pa rrumbullakim; shuma pozitive i paguhet palës',
    ],
    service: ['Balancing service', 'Shërbimi i balancimit'],
    serviceWords: [
      '{party} was ordered {ordered} MWh and delivered {delivered} MWh. Delivery is paid up to the order, at {price} EUR/MWh.',
      '{party} u urdhërua për {ordered} MWh dhe livroi {delivered} MWh. Livrimi paguhet deri në sasinë e urdhrit, me {price} EUR/MWh.',
    ],
    againstOrder: [
      'This went against the order, so it is invoiced only once OST approves it.',
      'Kjo ishte në kundërshtim me urdhrin, prandaj faturohet vetëm pasi ta miratojë OST.',
    ],
  },
  inputs: {
    members: ['Each member’s imbalance', 'Disbalanca e çdo anëtari'],
    trades: ['Confirmed trades', 'Tregtimet e konfirmuara'],
    allTrades: ['All counterparties', 'Të gjitha kundërpalët'],
    noTrades: ['There was no trade in this period.', 'Në këtë periudhë nuk ka pasur tregtime.'],
    noPoints: ['There is no metering point on this day.', 'Në këtë ditë nuk ka pika matjeje.'],
    profile: ['Standard profile {profile}', 'Profili standard {profile}'],
    source: ['As it stood in', 'Siç ishte në'],
    version: ['Version {version}, {time}', 'Versioni {version}, {time}'],
  },
  home: {
    soFar: ['{month} so far', '{month} deri tani'],
    open: ['Open the details', 'Hap hollësitë'],
    recent: ['Latest statements', 'Pasqyrat e fundit'],
    published: ['Your statement for {month} is out: {amount}.', 'Pasqyra juaj për {month} është gati: {amount}.'],
    noPreliminary: [
      'Your figure for the month so far appears here each morning, once the month’s first day is over.',
      'Shifra juaj e muajit deri në atë ditë shfaqet këtu çdo mëngjes, pasi të mbarojë dita e parë e muajit.',
    ],
  },
  prices: {
    lead: [
      'What a party that was long received, and what one that was short paid, in each period ({article}).',
      'Sa mori një palë me tepricë dhe sa pagoi një palë me mungesë në çdo periudhë ({article}).',
    ],
    long: ['Long price', 'Çmimi i tepricës'],
    short: ['Short price', 'Çmimi i mungesës'],
    published: ['Published {time}', 'Publikuar më {time}'],
    revisions: ['Revisions', 'Rishikimet'],
    empty: [
      'No prices are published for this month yet. They appear with the statements, early in the next month.',
      'Për këtë muaj ende nuk janë publikuar çmime. Ato dalin bashkë me pasqyrat, në fillim të muajit pasardhës.',
    ],
  },
});
