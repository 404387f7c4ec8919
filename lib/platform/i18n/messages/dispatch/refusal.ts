import { defineMessages } from '../../define-messages';

export const refusal = defineMessages({
  clock: ['Give a time, as in 16:10.', 'Jepni një orë, si 16:10.'],
  noSuchTime: [
    'The market’s clock does not show this time on that day.',
    'Ora e tregut nuk e tregon këtë kohë atë ditë.',
  ],
  repeatedTime: [
    'This time comes twice that night. Add CEST for the first, or CET for the second.',
    'Kjo orë vjen dy herë atë natë. Shtoni CEST për të parën ose CET për të dytën.',
  ],
  tooLong: [
    'An order lasts at most {minutes} minutes. An end before the start means the next day.',
    'Urdhri zgjat të shumtën {minutes} minuta. Mbarimi para fillimit nënkupton ditën tjetër.',
  ],
  tooShort: ['An activation lasts at least {minutes} minutes.', 'Aktivizimi zgjat së paku {minutes} minuta.'],
  contractLength: [
    'Under {reference} an order lasts at most {minutes} minutes.',
    'Sipas {reference}, urdhri zgjat të shumtën {minutes} minuta.',
  ],
  farAhead: ['An order begins within {hours} hours.', 'Urdhri fillon brenda {hours} orëve.'],
  past: [
    'The start has passed. Only an order given by telephone is entered afterwards, with its recording.',
    'Ora e fillimit ka kaluar. Më pas regjistrohet vetëm urdhri i dhënë me telefon, me regjistrimin e tij.',
  ],
  longAgo: [
    'An order given by telephone is entered within {days} days.',
    'Urdhri i dhënë me telefon regjistrohet brenda {days} ditëve.',
  ],
  allowed: ['The time allowed is at most {minutes} minutes.', 'Koha e lejuar është të shumtën {minutes} minuta.'],
  lateNotice: [
    'Across the border, notice is due at least {minutes} minutes before the start.',
    'Përtej kufirit, njoftimi jepet së paku {minutes} minuta para fillimit.',
  ],
  dailyLimit: [
    'Cross-border mFRR would run for {minutes} minutes on {day}. The limit is {limit}.',
    'mFRR ndërkufitare do të zgjaste {minutes} minuta më {day}. Kufiri është {limit}.',
  ],
  freeCapacity: [
    'Only {mw} MW of cross-border capacity are free.',
    'Janë të lira vetëm {mw} MW kapacitet ndërkufitar.',
  ],
  noLines: ['Give at least one line some MW.', 'Jepini MW të paktën një rreshti.'],
  noSource: [
    'No contract or bid of yours covers this product throughout the interval.',
    'Asnjë kontratë ose ofertë juaja nuk e mbulon këtë produkt gjatë gjithë intervalit.',
  ],
  notAvailable: ['Only {mw} MW are available.', 'Janë në dispozicion vetëm {mw} MW.'],
  serves: [
    'Orders that deliver {protocol} go to local providers, in its direction, within its interval and its accepted MW.',
    'Urdhrat që lëvrojnë {protocol} u jepen ofruesve vendas, në drejtimin e tij, brenda intervalit dhe MW të pranuara.',
  ],
  notNow: [
    'The order does not stand at this step. Look at it again.',
    'Urdhri nuk ndodhet në këtë hap. Shikojeni sërish.',
  ],
  lapsed: [
    'The time for this step has passed, and the order has lapsed.',
    'Koha për këtë hap ka kaluar dhe urdhri ka skaduar.',
  ],
  followed: [
    '{protocol} changes or extends this order already. Go on from that one, or first stop it from its start.',
    '{protocol} e ndryshon ose e zgjat tashmë këtë urdhër. Vazhdoni prej tij, ose ndaleni më parë atë që nga fillimi.',
  ],
  outsideOrder: [
    'A change begins between {from} and {until}, and an extension at that end.',
    'Ndryshimi fillon ndërmjet {from} dhe {until}, ndërsa zgjatja në atë mbarim.',
  ],
  quarter: ['The power changes only on a quarter-hour.', 'Fuqia ndryshon vetëm në çerek ore.'],
  why: ['Say why.', 'Jepni arsyen.'],
  cause: ['Less than the whole needs its cause.', 'Kur nuk pranohet i gjithi, duhet dhënë shkaku.'],
  moreThanAsked: [
    'The request is for {mw} MW, and no more can be accepted.',
    'Kërkesa është për {mw} MW dhe nuk mund të pranohet më shumë.',
  ],
  units: [
    'Name the units, with MW that add up to what you accept.',
    'Jepni njësitë, me MW që së bashku bëjnë aq sa pranoni.',
  ],
  ramp: ['The unit is registered for at most {ramp} MW/min.', 'Njësia është regjistruar për të shumtën {ramp} MW/min.'],
  unitReach: [
    'Within its limits and {minutes} minutes, this unit gives at most {mw} MW.',
    'Brenda kufijve të saj dhe {minutes} minutave, kjo njësi jep të shumtën {mw} MW.',
  ],
  notBegun: ['Execution can be confirmed from {from}.', 'Ekzekutimi mund të konfirmohet nga {from}.'],
  readingTime: [
    'Give a time that has come, within the order’s delivery.',
    'Jepni një orë që ka ardhur, brenda lëvrimit të urdhrit.',
  ],
  noDeviation: [
    'An order is cut only while a deviation that has been notified goes on.',
    'Urdhri reduktohet vetëm kur vazhdon një devijim i njoftuar.',
  ],
  cutTime: [
    'A cut holds from a coming quarter-hour within the delivery.',
    'Reduktimi vlen nga një çerek ore i ardhshëm brenda lëvrimit.',
  ],
  notLower: ['Give less than {mw} MW.', 'Jepni më pak se {mw} MW.'],
  noSetPoints: ['This day has no set-points yet.', 'Kjo ditë nuk ka ende kërkesa rregullimi.'],
});

export const notice = defineMessages({
  body: [
    '{requester} to {provider}: {mw} MW {direction}, from {from} until {until}.',
    'Nga {requester} për {provider}: {mw} MW {direction}, nga {from} deri më {until}.',
  ],
  notice: ['{protocol}: {requester} gives notice of {mw} MW', '{protocol}: {requester} njofton për {mw} MW'],
  capacity: ['{protocol}: the capacity agreed is {mw} MW', '{protocol}: kapaciteti i dakordësuar është {mw} MW'],
  request: [
    '{protocol}: {requester} requests {mw} MW {direction}',
    '{protocol}: {requester} kërkon {mw} MW {direction}',
  ],
  telephone: [
    '{protocol}: {requester} has recorded an order given by telephone',
    '{protocol}: {requester} regjistroi një urdhër të dhënë me telefon',
  ],
  accepted: ['{protocol}: {provider} accepts {mw} MW', '{protocol}: {provider} pranon {mw} MW'],
  partly: ['{protocol}: {provider} accepts only {mw} MW', '{protocol}: {provider} pranon vetëm {mw} MW'],
  refused: ['{protocol}: {provider} refuses', '{protocol}: {provider} refuzon'],
  withdrawal: ['{protocol} is withdrawn', '{protocol} u tërhoq'],
  unanswered: ['{protocol}: {provider} has not answered', '{protocol}: {provider} nuk është përgjigjur'],
  unreceived: [
    '{protocol} does not count yet: a receipt is not confirmed',
    '{protocol} ende nuk vlen: një marrje nuk është konfirmuar',
  ],
  lapsed: ['{protocol} has lapsed: a step was not taken in time', '{protocol} skadoi: një hap nuk u krye në kohë'],
  deviation: ['{protocol}: delivery has deviated since {from}', '{protocol}: lëvrimi devijon që nga {from}'],
  cut: ['{protocol} is cut to {mw} MW from {from}', '{protocol} reduktohet në {mw} MW nga {from}'],
});
