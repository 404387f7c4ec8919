import { defineMessages } from '../../define-messages';

export const guarantees = defineMessages({
  calc: {
    notAMonth: ['“{value}” is not a month. Write it as 2026-10.', '“{value}” nuk është muaj. Shkruajeni si 2026-10.'],
    monthTwice: [
      '{month} is given twice with different amounts, here and in row {other}.',
      '{month} është dhënë dy herë me shuma të ndryshme, këtu dhe në rreshtin {other}.',
    ],
  },
  level: {
    title: ['Required guarantee', 'Garancia e kërkuar'],
    owed: ['Net owed for {month}', 'Detyrimi neto për {month}'],
    mean: ['Monthly mean', 'Mesatarja mujore'],
    share: ['{percent}% of the mean', '{percent}% e mesatares'],
    minimum: ['Minimum', 'Vlera minimale'],
    calculated: ['Calculated level', 'Niveli i llogaritur'],
    inForce: ['Level in force', 'Niveli në fuqi'],
    noMonths: [
      'No month has been invoiced yet, so the minimum applies.',
      'Ende nuk është faturuar asnjë muaj, ndaj zbatohet vlera minimale.',
    ],
    lead: [
      'Invoiced imbalance before VAT. A month in credit is negative.',
      'Disbalancat e faturuara, pa TVSH. Muaji me tepricë kreditore është negativ.',
    ],
    change: ['Change', 'Ndryshimi'],
    set: ['Update the level', 'Përditëso nivelin'],
    setText: [
      'The required guarantee becomes {amount}, and the party is told.',
      'Garancia e kërkuar bëhet {amount} dhe pala njoftohet.',
    ],
    setShort: [
      'Its cover is {cover}, so it is asked for a top-up.',
      'Mbulimi i saj është {cover}, ndaj i kërkohet plotësimi.',
    ],
    history: ['Levels set', 'Nivelet e caktuara'],
    update: [
      'The calculated level differs from the one in force by more than {percent}%, so OST may update it.',
      'Niveli i llogaritur ndryshon nga ai në fuqi me më shumë se {percent}%, prandaj OST mund ta përditësojë.',
    ],
    keep: [
      'The calculated level is within {percent}% of the one in force, which therefore stays.',
      'Niveli i llogaritur ndryshon jo më shumë se {percent}% nga ai në fuqi, i cili mbetet i pandryshuar.',
    ],
  },
  lead: {
    all: [
      'Each party’s exposure against its cover, and the guarantee required of it.',
      'Ekspozimi i çdo pale kundrejt mbulimit dhe garancia që i kërkohet.',
    ],
    own: [
      'Your exposure against your cover, and the guarantee that OST requires of you.',
      'Ekspozimi juaj kundrejt mbulimit dhe garancia që ju kërkon OST-ja.',
    ],
  },
  notInUse: [
    'OST has no guarantee on record yet. Daily records and alerts begin with the first.',
    'OST-ja nuk ka ende asnjë garanci të regjistruar. Ndjekja ditore dhe paralajmërimet nisin me të parën.',
  ],
  notNeeded: [
    'OST’s own account for losses needs no guarantee.',
    'Llogaria e vetë OST-së për humbjet nuk ka nevojë për garanci.',
  ],
  empty: ['No party is registered yet.', 'Ende nuk është regjistruar asnjë palë.'],
  cover: ['Cover', 'Mbulimi'],
  required: ['Required', 'E kërkuar'],
  used: ['Cover used', 'Mbulimi i përdorur'],
  attention: ['Needs attention', 'Kërkon vëmendje'],
  shortBy: ['{amount} below the required level', '{amount} nën nivelin e kërkuar'],
  state: {
    covered: ['Covered', 'I mbuluar'],
    warning: ['First alert', 'Paralajmërimi i parë'],
    critical: ['Second alert', 'Paralajmërimi i dytë'],
    exceeded: ['Cover exceeded', 'Mbulimi është tejkaluar'],
  },
  concern: {
    alert: ['Exposure alert', 'Paralajmërim për ekspozimin'],
    short: ['Below the required level', 'Nën nivelin e kërkuar'],
    review: ['Level to review', 'Nivel për rishikim'],
    topUp: ['Top-up requested', 'Kërkuar plotësim'],
    expiring: ['Expires soon', 'Skadon së shpejti'],
    submitted: ['Instrument to check', 'Instrument për shqyrtim'],
  },
  exposure: {
    title: ['Exposure', 'Ekspozimi'],
    today: ['Exposure today', 'Ekspozimi sot'],
    lead: [
      'What would be owed to OST for imbalance if everything were settled today. A negative amount is owed by OST.',
      'Detyrimi ndaj OST-së për disbalancat nëse gjithçka do të shlyhej sot. Shuma negative është detyrim i OST-së.',
    ],
    inCredit: ['In credit: OST owes this', 'Tepricë kreditore: këtë e ka detyrim OST-ja'],
    item: ['Item', 'Zëri'],
    open: ['Unpaid: {number}', 'Pa paguar: {number}'],
    unbilled: ['{month}, not yet invoiced', '{month}, ende pa faturuar'],
    preliminary: ['{month}, preliminary', '{month}, paraprake'],
    converted: ['{eur} × {rate} (rate of {day}), plus {vat}% VAT', '{eur} × {rate} (kursi i {day}), plus {vat}% TVSH'],
    advance: ['Paid in advance', 'Parapagime'],
    none: ['Nothing is owed either way.', 'Nuk ka detyrime në asnjë drejtim.'],
    noRate: ['No exchange rate', 'Mungon kursi i këmbimit'],
    daily: ['Exposure and cover by day', 'Ekspozimi dhe mbulimi sipas ditëve'],
    millions: ['million ALL', 'milionë ALL'],
    table: ['Show the figures', 'Shfaq shifrat'],
  },
  instrument: {
    title: ['Instruments', 'Instrumentet'],
    kind: ['Kind', 'Lloji'],
    bank_guarantee: ['Bank guarantee', 'Garanci bankare'],
    deposit: ['Blocked deposit', 'Depozitë e bllokuar'],
    issuer: ['Bank', 'Banka'],
    reference: ['Number', 'Numri'],
    amount: ['Amount, ALL', 'Shuma, ALL'],
    validity: ['Valid', 'Vlefshmëria'],
    validToHint: ['A deposit may have no end date.', 'Depozita mund të mos ketë datë mbarimi.'],
    file: ['Document', 'Dokumenti'],
    fileHint: ['PDF, PNG or JPEG, up to {size} MiB.', 'PDF, PNG ose JPEG, deri në {size} MiB.'],
    record: ['Record a guarantee', 'Regjistro garanci'],
    submit: ['Submit a guarantee', 'Dorëzo garanci'],
    submitText: [
      'It counts as cover once OST accepts it. Enter an extension as a new instrument from the day after the old one ends.',
      'Llogaritet si mbulim pasi ta pranojë OST-ja. Zgjatjen regjistrojeni si instrument të ri, nga dita pas mbarimit të të vjetrit.',
    ],
    empty: ['No instrument is on record.', 'Nuk është regjistruar asnjë instrument.'],
  },
  status: {
    submitted: ['Awaits OST', 'Në pritje të OST-së'],
    rejected: ['Rejected', 'E refuzuar'],
    future: ['Not yet in force', 'Ende jo në fuqi'],
    active: ['In force', 'Në fuqi'],
    expired: ['Expired', 'E skaduar'],
    released: ['Released', 'E liruar'],
  },
  decide: {
    accepted: ['Accept', 'Prano'],
    rejected: ['Reject', 'Refuzo'],
    released: ['Release', 'Liro'],
    acceptedText: [
      '{amount} counts as cover on the days for which it is valid.',
      '{amount} llogariten si mbulim në ditët kur instrumenti është i vlefshëm.',
    ],
    rejectedText: [
      'The party is told why, and can submit another.',
      'Pala njoftohet për arsyen dhe mund të dorëzojë një tjetër.',
    ],
    releasedText: [
      'From today, and for good, {amount} is no longer cover. The required level is {required}, and the cover now is {cover}.',
      'Nga sot, dhe përfundimisht, {amount} nuk janë më mbulim. Niveli i kërkuar është {required} dhe mbulimi tani është {cover}.',
    ],
  },
  topUp: {
    title: ['Requests for a top-up', 'Kërkesat për plotësim'],
    request: ['Ask for a top-up', 'Kërko plotësim'],
    target: ['Cover to reach, ALL', 'Mbulimi që duhet arritur, ALL'],
    dueOn: ['Last day to top up', 'Dita e fundit për plotësim'],
    fromLevel: ['New required level', 'Nivel i ri i kërkuar'],
    withdraw: ['Withdraw the request', 'Tërhiq kërkesën'],
    open: ['Open', 'E hapur'],
    met: ['Met', 'E përmbushur'],
    withdrawn: ['Withdrawn', 'E tërhequr'],
  },
  notice: {
    used: [
      '{party}: exposure has reached {percent}% of the cover',
      '{party}: ekspozimi ka arritur {percent}% të mbulimit',
    ],
    exceeded: ['{party}: exposure exceeds the cover', '{party}: ekspozimi e tejkalon mbulimin'],
    figures: [
      'Exposure is {exposure} ALL, and cover {cover} ALL.',
      'Ekspozimi është {exposure} ALL dhe mbulimi {cover} ALL.',
    ],
    expires: [
      '{party}: guarantee {reference} of {amount} ALL expires on {day}',
      '{party}: garancia {reference} prej {amount} ALL skadon më {day}',
    ],
    topUp: ['OST asks for cover of {amount} ALL by {day}', 'OST-ja kërkon mbulim prej {amount} ALL deri më {day}'],
    topUpLate: [
      '{party}: the cover of {amount} ALL that was due by {day} is lacking',
      '{party}: mungon mbulimi prej {amount} ALL që duhej deri më {day}',
    ],
    topUpWithdrawn: [
      'OST has withdrawn its request for a top-up',
      'OST-ja e tërhoqi kërkesën për plotësimin e garancisë',
    ],
    level: ['Your required guarantee is now {amount} ALL', 'Garancia që ju kërkohet tani është {amount} ALL'],
    submitted: ['{party} has submitted a guarantee of {amount} ALL', '{party} dorëzoi një garanci prej {amount} ALL'],
    accepted: [
      'OST has accepted guarantee {reference} of {amount} ALL',
      'OST-ja e pranoi garancinë {reference} prej {amount} ALL',
    ],
    rejected: [
      'OST has rejected guarantee {reference} of {amount} ALL',
      'OST-ja e refuzoi garancinë {reference} prej {amount} ALL',
    ],
    released: [
      'OST has released guarantee {reference} of {amount} ALL',
      'OST-ja e liroi garancinë {reference} prej {amount} ALL',
    ],
  },
  task: {
    short: [
      'Your guarantee is {amount} below the required level',
      'Garancia juaj është {amount} nën nivelin e kërkuar',
    ],
    staff: ['Guarantees: {concern} ({count})', 'Garancitë: {concern} ({count})'],
  },
  refusal: {
    expired: ['It has already expired.', 'Ka skaduar tashmë.'],
    twice: [
      'This bank’s instrument with this number is already on record for some of these days.',
      'Instrumenti i kësaj banke me këtë numër është regjistruar tashmë për disa nga këto ditë.',
    ],
    tooMany: [
      '{limit} instruments already await OST, which is the limit.',
      '{limit} instrumente janë tashmë në pritje të OST-së, dhe ky është kufiri.',
    ],
    decided: [
      'The instrument’s status has changed. Reload the page.',
      'Statusi i instrumentit ka ndryshuar. Ringarkoni faqen.',
    ],
    changed: [
      'The calculated level has changed. Reload the page and look at it again.',
      'Niveli i llogaritur ka ndryshuar. Ringarkoni faqen dhe shihni sërish.',
    ],
    dueOn: ['Give a day after today.', 'Jepni një ditë pas ditës së sotme.'],
    covered: ['The cover is already {cover} ALL.', 'Mbulimi është tashmë {cover} ALL.'],
    noTopUp: ['No request is open.', 'Nuk ka asnjë kërkesë të hapur.'],
  },
});
