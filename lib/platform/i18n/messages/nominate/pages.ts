import { defineMessages } from '../../define-messages';

export const overview = defineMessages({
  days: ['Delivery days', 'Ditët e lëvrimit'],
  today: ['Today', 'Sot'],
  tomorrow: ['Tomorrow', 'Nesër'],
  earlier: ['Earlier', 'Më herët'],
  later: ['Later', 'Më vonë'],
  openTomorrow: ['Open tomorrow', 'Hap ditën e nesërme'],
  goTo: ['Go to a day', 'Shko te një ditë'],
  gate: ['Gate', 'Afati'],
  schedule: ['Schedule', 'Skeduli'],
  volume: ['Volume, MWh', 'Vëllimi, MWh'],
  matching: ['Matching', 'Rakordimi'],
  drafted: ['Draft not submitted', 'Draft i padërguar'],
  planned: ['“{name}” submits itself', '“{name}” dërgohet vetë'],
  standingRefused: ['Standing schedule refused', 'Skeduli i përhershëm u refuzua'],
  mismatches: ['{count, plural, one {# mismatch} other {# mismatches}}', '{count, plural, other {# mospërputhje}}'],
  awaited: [
    '{count, plural, one {# series awaits} other {# series await}} an answer',
    '{count, plural, one {# seri pret} other {# seri presin}} përgjigje',
  ],
  matched: ['Matched', 'I përputhur'],
  confirmed: ['Confirmed', 'I konfirmuar'],
  cut: ['Confirmed, not as declared', 'I konfirmuar me ndryshime'],
  others: ['Others that you nominate for: {day}', 'Të tjerë për të cilët nominoni: {day}'],
  party: ['Nominating for', 'Nominim për'],
  actingFor: ['For {party}', 'Për {party}'],
  member: [
    '{leader} leads your balancing group and nominates for you. You can read every version here.',
    '{leader} drejton grupin tuaj të balancimit dhe nominon për ju. Këtu mund të lexoni çdo version.',
  ],
});

export const day = defineMessages({
  views: ['Views of the day', 'Pamjet e ditës'],
  declared: ['Declared', 'E deklaruar'],
  confirmed: ['Confirmed', 'E konfirmuar'],
  versions: ['Versions', 'Versionet'],
  previous: ['Previous day', 'Dita e mëparshme'],
  next: ['Next day', 'Dita tjetër'],
  hours: ['{count} hours: the clocks change', '{count} orë: ndryshon ora'],
  extended: ['OST extended the gate to {time}.', 'OST e shtyu afatin deri më {time}.'],
  because: ['Reason: {reason}', 'Arsyeja: {reason}'],
  byOst: ['OST made version {version}.', 'Versionin {version} e bëri OST.'],
  planned: [
    'The standing schedule “{name}” submits itself when the gate opens, unless a schedule is in by then.',
    'Skeduli i përhershëm “{name}” dërgohet vetë kur hapet nominimi, nëse deri atëherë nuk ka ardhur një skedul.',
  ],
  standingRefused: ['The standing schedule “{name}” was refused.', 'Skeduli i përhershëm “{name}” u refuzua.'],
  differs: [
    '{count, plural, one {# series is} other {# series are}} not confirmed as declared.',
    '{count, plural, one {# seri nuk është konfirmuar} other {# seri nuk janë konfirmuar}} sipas deklarimit.',
  ],
  seeConfirmed: ['See what is confirmed', 'Shiko çfarë është konfirmuar'],
  receipt: ['Receipt of version {version}', 'Vërtetimi i marrjes së versionit {version}'],
  received: ['Received', 'Marrë më'],
  process: ['Gate', 'Afati'],
  sender: ['Sent by', 'Dërguar nga'],
  channel: ['Channel', 'Kanali'],
  document: ['Document {id}, revision {revision}', 'Dokumenti {id}, rishikimi {revision}'],
  hash: ['SHA-256', 'SHA-256'],
});

export const confirmed = defineMessages({
  notYet: [
    'Nothing is confirmed yet. Schedules are matched when the day-ahead gate closes, on {time}.',
    'Ende nuk është konfirmuar asgjë. Skedulet rakordohen kur mbyllet afati i ditës në avancë, më {time}.',
  ],
  none: ['Nothing is confirmed for this day.', 'Për këtë ditë nuk është konfirmuar asgjë.'],
  title: ['Confirmed schedule', 'Skeduli i konfirmuar'],
  lead: [
    '{cause}, {time}. Settlement uses these trades and flows.',
    '{cause}, {time}. Llogaritja përdor këto tregtime dhe flukse.',
  ],
  inFull: ['Everything is confirmed as declared.', 'Gjithçka është konfirmuar siç u deklarua.'],
  unbalanced: [
    'The confirmed schedule does not balance in {periods}. It stands, and the difference counts as imbalance.',
    'Skeduli i konfirmuar nuk është i balancuar në {periods}. Ai mbetet në fuqi dhe diferenca llogaritet si disbalancë.',
  ],
  cuts: ['What differs from the declaration', 'Çfarë ndryshon nga deklarimi'],
  series: ['Series', 'Seria'],
  periods: ['Periods', 'Periudhat'],
  declaredMwh: ['Declared, MWh', 'Deklaruar, MWh'],
  theirsMwh: ['Other side, MWh', 'Pala tjetër, MWh'],
  confirmedMwh: ['Confirmed, MWh', 'Konfirmuar, MWh'],
  why: ['Why', 'Pse'],
  binding: ['The exchange’s values stand.', 'Vlejnë vlerat e bursës.'],
  alone: ['The other side declares nothing.', 'Pala tjetër nuk deklaron asgjë.'],
  lower: ['The lower value stands.', 'Vlen vlera më e ulët.'],
  pending: ['A change counts once both sides declare it.', 'Ndryshimi vlen kur e deklarojnë të dyja palët.'],
  declared: ['{mw} MW was declared.', 'Janë deklaruar {mw} MW.'],
});

export const history = defineMessages({
  none: ['No version has been submitted for this day.', 'Për këtë ditë nuk është dërguar asnjë version.'],
  version: ['Version {number}', 'Versioni {number}'],
  confirmation: ['Confirmation {number}', 'Konfirmimi {number}'],
  inForce: ['In force', 'Në fuqi'],
  show: ['Show', 'Shfaq'],
  against: ['Compared with', 'Krahasuar me'],
  nothing: ['Nothing', 'Asgjë'],
  compare: ['Compare', 'Krahaso'],
  comparison: ['{shown}, compared with {other}', '{shown}, krahasuar me: {other}'],
  changes: [
    '{count, plural, =0 {The values are the same.} one {# series differs. A marked cell shows both values.} other {# series differ. A marked cell shows both values.}}',
    '{count, plural, =0 {Vlerat janë të njëjta.} one {# seri ndryshon. Qeliza e shënuar tregon të dyja vlerat.} other {# seri ndryshojnë. Qeliza e shënuar tregon të dyja vlerat.}}',
  ],
  was: ['{other}: {mw} MW.', '{other}: {mw} MW.'],
});

export const templates = defineMessages({
  title: ['Templates and standing schedules', 'Modelet dhe skedulet e përhershme'],
  lead: [
    'A template fills a day’s grid. A standing one also submits itself when the day-ahead gate opens.',
    'Modeli plotëson tabelën e një dite. Ai i përhershmi edhe dërgohet vetë kur hapet nominimi i ditës në avancë.',
  ],
  empty: [
    'No template yet. Fill in a day and choose “Save as template”.',
    'Ende nuk ka modele. Plotësoni një ditë dhe zgjidhni “Ruaj si model”.',
  ],
  saved: ['The template “{name}” is saved.', 'Modeli “{name}” u ruajt.'],
  savedBy: ['Saved', 'Ruajtur'],
  standing: ['Submits itself for', 'Dërgohet vetë për'],
  notStanding: ['Not standing', 'Jo i përhershëm'],
  everyDay: ['Every day', 'Çdo ditë'],
  from: ['From {day}', 'Nga {day}'],
  ended: ['Ended', 'Ka mbaruar'],
  actions: ['Actions', 'Veprime'],
  makeStanding: ['Make standing', 'Bëje të përhershëm'],
  changeStanding: ['Change days', 'Ndrysho ditët'],
  standingTitle: ['Standing schedule “{name}”', 'Skeduli i përhershëm “{name}”'],
  consequence: [
    'It is submitted as a binding nomination when each day’s gate opens, or at once if that gate is open now. It never replaces a schedule that is already in. You get a notice of each result.',
    'Ai dërgohet si nominim detyrues kur hapet nominimi për çdo ditë, ose menjëherë nëse është i hapur tani. Nuk zëvendëson kurrë një skedul që ka ardhur më parë. Merrni njoftim për çdo rezultat.',
  ],
  weekdays: ['Delivery days', 'Ditët e lëvrimit'],
  confirmStanding: ['Submit it on these days', 'Dërgoje në këto ditë'],
  stop: ['Stop', 'Ndalo'],
  stopping: [
    'It will no longer be submitted. The template stays, and so does what it has already submitted.',
    'Nuk do të dërgohet më. Modeli mbetet, ashtu si edhe ajo që është dërguar tashmë.',
  ],
  confirmStop: ['Stop submitting it', 'Ndalo dërgimin'],
  removeTitle: ['Remove “{name}”', 'Hiq “{name}”'],
  removing: [
    'The template is gone for good, and is no longer submitted. What it has already submitted stays in force.',
    'Modeli hiqet përgjithmonë dhe nuk dërgohet më. Ajo që është dërguar tashmë mbetet në fuqi.',
  ],
  confirmRemove: ['Remove the template', 'Hiq modelin'],
  toChange: [
    'To change it, use it on any day, edit the grid and save it under the same name.',
    'Për ta ndryshuar, përdoreni në një ditë çfarëdo, ndryshoni tabelën dhe ruajeni me të njëjtin emër.',
  ],
});

export const tasks = defineMessages({
  nominate: ['Nominate for {day}', 'Nominoni për {day}'],
  draft: ['Submit your draft for {day}', 'Dërgoni draftin për {day}'],
  planned: ['Your standing schedule will be submitted for {day}', 'Skeduli i përhershëm do të dërgohet për {day}'],
  refused: ['The standing schedule for {day} was refused', 'Skeduli i përhershëm për {day} u refuzua'],
  nominated: ['Schedule for {day}: version {version} in force', 'Skeduli për {day}: versioni {version} në fuqi'],
  missing: ['No schedule for {day}', 'Nuk ka skedul për {day}'],
  mismatches: [
    '{count, plural, one {# mismatch} other {# mismatches}} in the schedule for {day}',
    '{count, plural, other {# mospërputhje}} në skedulin për {day}',
  ],
});
