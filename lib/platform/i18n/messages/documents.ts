import { defineMessages } from '../define-messages';

export const documents = defineMessages({
  issuer: ['OST · Transmission System Operator', 'OST · Operatori i Sistemit të Transmetimit'],
  issuerName: ['Operatori i Sistemit të Transmetimit (OST) sh.a.', 'Operatori i Sistemit të Transmetimit (OST) sh.a.'],
  issuerPlace: ['Tirana, Albania', 'Tiranë, Shqipëri'],
  page: ['Page {page} of {pages}', 'Faqja {page} nga {pages}'],
  title: {
    account: ['Imbalance statement', 'Pasqyra e disbalancave'],
    share: ['Share of a group’s imbalance', 'Pjesa në disbalancën e grupit'],
  },
  revision: ['revision {revision}', 'versioni {revision}'],
  stamp: {
    demo: ['DEMO', 'DEMO'],
    preliminary: ['PRELIMINARY', 'PARAPRAKE'],
    unpublished: ['NOT PUBLISHED', 'E PAPUBLIKUAR'],
    superseded: ['SUPERSEDED', 'E ZËVENDËSUAR'],
  },
  warning: {
    demo: [
      'This comes from a demonstration market. Its companies and figures are made up, and nothing is owed.',
      'Ky dokument vjen nga një treg demonstrues. Shoqëritë dhe shifrat janë të sajuara dhe nuk lind asnjë detyrim.',
    ],
    preliminary: [
      'A preliminary figure, from the data received so far. Periods that still lack an input are left out. Do not book it.',
      'Shifër paraprake, nga të dhënat e marra deri tani. Periudhat që ende kanë të dhëna të munguara nuk janë përfshirë. Mos e kontabilizoni.',
    ],
    unpublished: [
      'A draft for OST’s review. It has not been published and may still change.',
      'Projekt për shqyrtim nga OST. Nuk është publikuar dhe mund të ndryshojë ende.',
    ],
    superseded: [
      'A later revision of this month has been published and replaces this one.',
      'Për këtë muaj është publikuar një version i mëvonshëm, i cili e zëvendëson këtë.',
    ],
  },
  issuedBy: ['Issued by', 'Lëshuar nga'],
  issuedTo: ['Balance responsible party', 'Pala përgjegjëse për balancim (PPB)'],
  partyCode: ['Party code: {code}', 'Kodi i palës: {code}'],
  group: ['Balancing group: {names}', 'Grupi i balancimit: {names}'],
  calculatedAt: ['Calculated: {at}', 'Llogaritur: {at}'],
  publishedAt: ['Published: {at}', 'Publikuar: {at}'],
  reference: ['Reference: {id}', 'Referenca: {id}'],
  dataVersion: ['Version of the market data: {version}', 'Versioni i të dhënave të tregut: {version}'],
  notInvoice: ['This is not a tax invoice.', 'Ky dokument nuk është faturë tatimore.'],
  excludesVat: ['Amounts exclude VAT.', 'Shumat janë pa TVSH.'],
  result: {
    pays: ['You pay {amount}', 'Ju paguani {amount}'],
    receives: ['You receive {amount}', 'Ju merrni {amount}'],
    even: ['You neither pay nor receive', 'Ju as paguani, as merrni'],
    account: ['Net result of your imbalances in {month}', 'Rezultati neto i disbalancave tuaja për {month}'],
    share: ['Your share of the group’s imbalances in {month}', 'Pjesa juaj në disbalancat e grupit për {month}'],
    shareBasis: [
      'OST settles with the group’s leader ({leader}). This share is for your information, as a basis for sharing within the group.',
      'OST kryen shlyerjen me liderin e grupit ({leader}). Kjo pjesë jepet për dijeni, si bazë për ndarjen brenda grupit.',
    ],
    servicesApart: [
      'Balancing services are not in this amount: they are shown in their own section.',
      'Shërbimet e balancimit nuk përfshihen në këtë shumë: ato jepen në seksion më vete.',
    ],
  },
  totals: {
    heading: ['Imbalance', 'Disbalanca'],
    credit: ['Credits (you receive)', 'Kreditime (ju merrni)'],
    debit: ['Debits (you pay)', 'Debitime (ju paguani)'],
    pays: ['Net: you pay', 'Neto: ju paguani'],
    receives: ['Net: you receive', 'Neto: ju merrni'],
    even: ['Net', 'Neto'],
    signed: ['Net (positive: you receive; negative: you pay)', 'Neto (pozitive: ju merrni; negative: ju paguani)'],
    energy: [
      'Long {long} MWh and short {short} MWh, over {periods} settlement periods.',
      'Tepricë {long} MWh dhe mungesë {short} MWh, në {periods} periudha llogaritëse.',
    ],
  },
  rate: {
    label: ['Exchange rate (ALL/EUR)', 'Kursi i këmbimit (ALL/EUR)'],
    indicativeColumn: ['ALL (indicative)', 'ALL (orientuese)'],
    final: [
      '1 EUR = {rate} ALL, the Bank of Albania’s rate of the invoice day, {day} ({article}).',
      '1 EUR = {rate} ALL, kursi i Bankës së Shqipërisë në ditën e faturës, {day} ({article}).',
    ],
    indicative: [
      '1 EUR = {rate} ALL, the Bank of Albania’s rate of {day}. The ALL figures are indicative: the invoice uses the rate of its own day ({article}).',
      '1 EUR = {rate} ALL, kursi i Bankës së Shqipërisë më {day}. Shifrat në ALL janë orientuese: fatura përdor kursin e ditës së saj ({article}).',
    ],
    none: [
      'No exchange rate was known when this was calculated. The invoice is in ALL, at the Bank of Albania’s rate of its own day ({article}).',
      'Në çastin e llogaritjes nuk njihej asnjë kurs këmbimi. Fatura lëshohet në ALL, me kursin e Bankës së Shqipërisë në ditën e saj ({article}).',
    ],
  },
  deadlines: {
    heading: ['Deadlines', 'Afatet'],
    report: ['Report to the parties', 'Raporti për palët'],
    disputesUntil: ['Last day to dispute it', 'Dita e fundit për ta kundërshtuar'],
    invoice: [
      'Invoices: OST’s for debits, the party’s for credits',
      'Faturat: e OST për debitimet, e palës për kreditimet',
    ],
    netting: ['Netting statement, if the party asks', 'Pasqyra e netimit, nëse e kërkon pala'],
    payment: ['Payment', 'Pagesa'],
  },
  members: {
    heading: ['Members’ shares', 'Pjesët e anëtarëve'],
    note: [
      'A share is the member’s own imbalance at the price that the group got. Members offset each other, so their energies, credits and debits can add up to more than the group’s. Their nets add up to the group’s, but each is rounded apart, so the sum may differ from it by cents.',
      'Pjesa është disbalanca e vetë anëtarit me çmimin që iu zbatua grupit. Anëtarët kompensojnë njëri-tjetrin, prandaj energjitë, kreditimet dhe debitimet e tyre së bashku mund të jenë më të mëdha se të grupit. Vlerat e tyre neto japin atë të grupit, por secila rrumbullakoset veç, prandaj shuma mund të ndryshojë me disa centë.',
    ],
  },
  services: {
    heading: ['Balancing services', 'Shërbimet e balancimit'],
    periods: ['Balancing services by period', 'Shërbimet e balancimit sipas periudhës'],
    method: [
      'The service is the provider’s metered less its nominated position, capped at OST’s order where it overshoots in the order’s direction. Upward is positive ({article}).',
      'Shërbimi është pozicioni i matur i OShB-së minus atë të nominuar, i kufizuar te urdhri i OST kur e tejkalon në drejtimin e urdhrit. Rregullimi në rritje është pozitiv ({article}).',
    ],
    awaiting: ['Awaits OST’s approval', 'Pret miratimin e OST'],
    againstOrder: [
      '{name}: service went against the order in {periods} of the periods, with credits of {credit} and debits of {debit}. These amounts are in the services’ totals, but await OST’s approval and are invoiced only once approved.',
      '{name}: shërbimi ishte në kundërshtim me urdhrin në {periods} nga periudhat, me kreditime {credit} dhe debitime {debit}. Këto shuma janë përfshirë në totalet e shërbimeve, por presin miratimin e OST dhe faturohen vetëm pas miratimit.',
    ],
  },
  daily: { heading: ['Daily totals', 'Totalet ditore'] },
  roundedForDisplay: [
    'Amounts are rounded here for display only. The month’s totals are summed from the exact amounts, which the CSV and the workbook give.',
    'Shumat këtu janë rrumbullakosur vetëm për paraqitje. Totalet e muajit mblidhen nga shumat e sakta, të cilat jepen në CSV dhe në librin e punës.',
  ],
  marks: {
    legend: [
      '{letter}: {meaning} ({article}). Number of periods: {periods}.',
      '{letter}: {meaning} ({article}). Numri i periudhave: {periods}.',
    ],
    estimated: {
      letter: ['E', 'V'],
      meaning: [
        'a missing reading was estimated from the standard profile',
        'një lexim i munguar u vlerësua nga profili standard',
      ],
    },
    spread: {
      letter: ['H', 'O'],
      meaning: [
        'an hourly reading was spread evenly over its quarter-hours',
        'një lexim orar u nda në mënyrë të barabartë në çerekët e orës',
      ],
    },
    derived: {
      letter: ['D', 'N'],
      meaning: [
        'no official state and prices were imported, so they were derived from the activations',
        'nuk u importuan gjendja dhe çmimet zyrtare, prandaj ato u nxorën nga aktivizimet',
      ],
    },
    fallback: {
      letter: ['F', 'Z'],
      meaning: [
        'the first exchange had no price, and the fallback exchange’s was used',
        'bursa e parë nuk kishte çmim dhe u përdor ai i bursës zëvendësuese',
      ],
    },
  },
  method: {
    heading: ['Method', 'Metoda'],
    prices: ['Prices applied', 'Çmimet e zbatuara'],
    imbalance: [
      'In each period, imbalance = (injection − withdrawal) − ((sold + ordered up) − (bought + ordered down)). Positive is long and negative is short ({article}). A group’s members are netted before the price is chosen ({netting}). Amount = imbalance × price, and price = factor × base price.',
      'Në çdo periudhë, disbalanca = (injektimi − tërheqja) − ((shitjet + urdhrat në rritje) − (blerjet + urdhrat në ulje)). Pozitivja është tepricë dhe negativja mungesë ({article}). Anëtarët e një grupi netohen përpara se të zgjidhet çmimi ({netting}). Shuma = disbalanca × çmimi, dhe çmimi = koeficienti × çmimi bazë.',
    ],
    rounding: [
      'The month’s credits and its debits are each summed exactly and rounded once to the cent, half away from zero. Net is their difference. ALL amounts are the rounded EUR totals times the rate, rounded.',
      'Kreditimet dhe debitimet e muajit mblidhen veç e veç me saktësi dhe rrumbullakosen një herë në cent, gjysma larg zeros. Vlera neto është diferenca e tyre. Shumat në ALL janë totalet e rrumbullakosura në EUR shumëzuar me kursin, të rrumbullakosura.',
    ],
    bases: [
      'Base prices: R is the day-ahead reference price, P the balancing energy price and M its average.',
      'Çmimet bazë: R është çmimi referent i ditës në avancë, P çmimi i energjisë balancuese dhe M mesatarja e tij.',
    ],
    acts: [
      'IBR: Interim Rules on the Electricity Balancing Mechanism (ERE). INC: OST’s Procedure for the Incentive Component, 26 May 2021.',
      'IBR: Rregullat e Përkohshme për Mekanizmin Balancues të Energjisë Elektrike (ERE). INC: Procedura e OST për zbatimin e komponentes nxitëse, 26 maj 2021.',
    ],
  },
  recompute: {
    heading: ['How to recompute this', 'Si ta rillogaritni'],
    workbook: [
      'This statement’s workbook (XLSX), in the portal, reproduces every amount and total with formulas.',
      'Libri i punës (XLSX) i kësaj pasqyre, në portal, e riprodhon me formula çdo shumë dhe çdo total.',
    ],
    inputs: [
      'Or download its inputs, unzip them into a folder and run: ost-portal calc imbalance FOLDER',
      'Ose shkarkoni të dhënat e saj hyrëse, shpaketojini në një dosje dhe ekzekutoni: ost-portal calc imbalance DOSJA',
    ],
  },
  appendix: {
    heading: ['Appendix: every period', 'Shtojcë: të gjitha periudhat'],
    units: [
      'Market time (Europe/Tirane). Energies are in MWh; a positive imbalance is long.',
      'Ora e tregut (Europe/Tirane). Energjitë janë në MWh; disbalanca pozitive është tepricë.',
    ],
  },
  workbook: {
    summary: ['Summary', 'Përmbledhje'],
    periods: ['Periods', 'Periudhat'],
    members: ['Members', 'Anëtarët'],
    services: ['Services', 'Shërbimet'],
    formulas: [
      'Blue figures are inputs, and black ones formulas. A positive amount is paid to the party, a negative one by it. Times are market time (Europe/Tirane).',
      'Shifrat blu janë të dhëna hyrëse, të zezat janë formula. Shuma pozitive i paguhet palës, ajo negative paguhet prej saj. Oraret janë në orën e tregut (Europe/Tirane).',
    ],
  },
  column: {
    day: ['Day', 'Dita'],
    days: ['Days', 'Ditë'],
    date: ['Date', 'Data'],
    event: ['Step', 'Hapi'],
    period: ['Period', 'Periudha'],
    periods: ['Periods', 'Nr. i periudhave'],
    startUtc: ['Start (UTC)', 'Fillimi (UTC)'],
    article: ['Article', 'Neni'],
    rules: ['Rule set', 'Rregullat'],
    state: ['System state', 'Gjendja e sistemit'],
    side: ['Account', 'Llogaria'],
    groupSide: ['Group’s side', 'Ana e grupit'],
    member: ['Member', 'Anëtari'],
    provider: ['Provider', 'OShB'],
    injection: ['Injection', 'Injektimi'],
    withdrawal: ['Withdrawal', 'Tërheqja'],
    bought: ['Bought', 'Blerë'],
    sold: ['Sold', 'Shitur'],
    up: ['Ordered up', 'Urdhër në rritje'],
    down: ['Ordered down', 'Urdhër në ulje'],
    imbalance: ['Imbalance', 'Disbalanca'],
    long: ['Long', 'Tepricë'],
    short: ['Short', 'Mungesë'],
    ordered: ['Ordered', 'Urdhëruar'],
    delivered: ['Delivered', 'Livruar'],
    paid: ['Settled', 'Llogaritur'],
    base: ['Base price', 'Çmimi bazë'],
    factor: ['Factor', 'Koeficienti'],
    longBase: ['Base price if long', 'Çmimi bazë në tepricë'],
    longFactor: ['Factor if long', 'Koeficienti në tepricë'],
    shortBase: ['Base price if short', 'Çmimi bazë në mungesë'],
    shortFactor: ['Factor if short', 'Koeficienti në mungesë'],
    price: ['Price', 'Çmimi'],
    amount: ['Amount', 'Shuma'],
    credit: ['Credits', 'Kreditime'],
    debit: ['Debits', 'Debitime'],
    net: ['Net', 'Neto'],
    receives: ['You receive', 'Ju merrni'],
    pays: ['You pay', 'Ju paguani'],
    marks: ['Marks', 'Shënime'],
    month: ['Month', 'Muaji'],
  },
});
