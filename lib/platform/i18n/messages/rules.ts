import { defineMessages } from '../define-messages';

export const rules = defineMessages({
  parameter: ['Parameter', 'Parametri'],
  value: ['Value', 'Vlera'],
  basis: ['Basis', 'Baza'],
  article: ['Article', 'Neni'],
  entered: ['Entered', 'Regjistruar'],
  initial: ['Initial value', 'Vlera fillestare'],
  fromStart: ['From the start', 'Që nga fillimi'],
  valueFrom: ['{value} from {day}', '{value} nga {day}'],
  valueDuring: ['{value}, {days}', '{value}, {days}'],
  phase: {
    past: ['Ended', 'Ka mbaruar'],
    inForce: ['In force', 'Në fuqi'],
    coming: ['Coming', 'Në pritje'],
  },
  unit: {
    minutes: ['{value} minutes', '{value} minuta'],
    MW: ['{value} MW', '{value} MW'],
    workingDays: ['{value, plural, one {# working day} other {# working days}}', '{value} ditë pune'],
    fallback: ['{first}, else {second}', '{first}, përndryshe {second}'],
  },
  topic: {
    general: ['General', 'Të përgjithshme'],
    interim: ['Interim rules: factors of the reference price', 'Rregullat e përkohshme: faktorët e çmimit referent'],
    incentive: ['Incentive components', 'Komponentet nxitëse'],
    cycle: ['Deadlines after the delivery month', 'Afatet pas muajit të lëvrimit'],
  },
  list: {
    lead: [
      'Every number that an authority can change. A settlement takes the values in force on each delivery day.',
      'Çdo numër që mund ta ndryshojë një autoritet. Llogaritja merr vlerat në fuqi në çdo ditë lëvrimi.',
    ],
    onlyUnder: [
      'Used only on delivery days under “{name}”.',
      'Përdoren vetëm në ditët e lëvrimit kur zbatohet grupi “{name}”.',
    ],
    today: ['In force today', 'Në fuqi sot'],
    coming: ['Coming changes', 'Ndryshimet e ardhshme'],
  },
  detail: {
    days: ['Delivery days', 'Ditët e lëvrimit'],
    timeline: ['Values by delivery day', 'Vlerat sipas ditës së lëvrimit'],
    history: ['Everything entered', 'Të gjitha regjistrimet'],
    historyLead: [
      'Newest first. Nothing is erased: where two entries cover a day, the newer counts.',
      'Më të rejat në fillim. Asgjë nuk fshihet: kur dy regjistrime mbulojnë një ditë, vlen më i riu.',
    ],
  },
  change: {
    title: ['Enter a new value', 'Regjistro një vlerë të re'],
    range: [
      'From {min} to {max}. A point or a comma marks the decimals.',
      'Nga {min} deri në {max}. Pika ose presja ndan shifrat dhjetore.',
    ],
    wholeRange: ['From {min} to {max} working days.', 'Nga {min} deri në {max} ditë pune.'],
    firstDay: ['First delivery day', 'Dita e parë e lëvrimit'],
    lastDay: ['Last day', 'Dita e fundit'],
    firstOfMonth: ['The first day of a month.', 'Dita e parë e një muaji.'],
    lastDayHint: [
      'Left empty, it also replaces every later value.',
      'Nëse lihet bosh, zëvendëson edhe çdo vlerë të mëvonshme.',
    ],
    basisHint: [
      'The decision behind the change, with its number and date. It may be shown on the public rules page.',
      'Vendimi ku mbështetet ndryshimi, me numër dhe datë. Mund të shfaqet në faqen publike të rregullave.',
    ],
    consequence: [
      'Published runs do not change. The value applies to runs calculated from now on.',
      'Llogaritjet e publikuara nuk ndryshojnë. Vlera zbatohet për llogaritjet që kryhen këtej e tutje.',
    ],
  },
  published: {
    lead: [
      'How imbalances are priced on {day}, and when each month is settled.',
      'Si çmohen disbalancat më {day} dhe kur shlyhet çdo muaj.',
    ],
    inForce: ['In force: {name}', 'Në fuqi: {name}'],
    imbalance: [
      'In each period of {minutes} minutes, a party’s imbalance is what it injected and bought, less what it withdrew and sold, corrected for the balancing energy that OST ordered. A balancing group is netted first. A long party is paid for its surplus, and a short party pays for its shortage.',
      'Në çdo periudhë prej {minutes} minutash, disbalanca e një pale është energjia që ka injektuar dhe blerë, minus atë që ka tërhequr dhe shitur, e korrigjuar me energjinë balancuese të urdhëruar nga OST. Grupi i balancimit netohet më parë. Pala me tepricë paguhet për tepricën, ndërsa pala me mungesë paguan për mungesën.',
    ],
    interim: [
      'The price is a factor times R, the day-ahead price ({sources}). The system is short when the area control error is negative, long when it is positive, and balanced within {band} of zero.',
      'Çmimi është një faktor herë R, çmimi i ditës në avancë ({sources}). Sistemi ka mungesë kur gabimi i zonës së kontrollit (ACE) është negativ, ka tepricë kur është pozitiv dhe është në balancë brenda {band} nga zeroja.',
    ],
    market: [
      'The price is P, the balancing energy price. Where OST balanced both ways, a long party gets the lower of P and its average M, and a short party pays the higher.',
      'Çmimi është P, çmimi i energjisë balancuese. Kur OST ka balancuar në të dy drejtimet, pala me tepricë merr më të ulëtin mes P dhe mesatares së tij M, ndërsa pala me mungesë paguan më të lartin.',
    ],
    incentive: [
      'An incentive component is then taken off a long party’s price and added to a short party’s, so that it pays to keep to one’s nomination.',
      'Më pas, komponentja nxitëse i zbritet çmimit të palës me tepricë dhe i shtohet çmimit të palës me mungesë, që t’ia vlejë respektimi i nominimit.',
    ],
    negativeAsWritten: [
      'With a negative price the same factors apply, and the direction of payment turns round.',
      'Me çmim negativ zbatohen të njëjtët faktorë dhe drejtimi i pagesës përmbyset.',
    ],
    negativeAbsolute: [
      'The table holds for positive prices. With a negative price the component is taken of its absolute value.',
      'Tabela vlen për çmime pozitive. Me çmim negativ, komponentja llogaritet mbi vlerën absolute të tij.',
    ],
    factors: ['Imbalance price by the system’s state', 'Çmimi i disbalancës sipas gjendjes së sistemit'],
    state: ['State', 'Gjendja'],
    long: ['A long party receives', 'Pala me tepricë merr'],
    short: ['A short party pays', 'Pala me mungesë paguan'],
    service: ['Balancing service', 'Shërbimi i balancimit'],
    componentsLead: [
      'Each is a share of the price. Earlier and coming values stand under the one in force.',
      'Secila është një pjesë e çmimit. Vlerat e mëparshme dhe të ardhshme renditen nën vlerën në fuqi.',
    ],
    deadlines: ['Deadlines for {month}', 'Afatet për {month}'],
    ruleSets: ['Rule sets by delivery day', 'Rregullat sipas ditës së lëvrimit'],
    until: ['Until {day}', 'Deri më {day}'],
    from: ['From {day}', 'Nga {day}'],
  },
  calendar: {
    lead: [
      'Deadlines count working days: Monday to Friday, less these days off. A holiday on a weekend moves to the next free working day.',
      'Afatet numërohen në ditë pune: nga e hëna në të premte, pa këto ditë pushimi. Festa që bie në fundjavë kalon në ditën e parë të lirë të punës.',
    ],
    year: ['Year', 'Viti'],
    daysOff: ['Days off in {year}', 'Ditët e pushimit në {year}'],
    holiday: ['Holiday', 'Festa'],
    kind: {
      statutory: ['By law', 'Me ligj'],
      decreed: ['Decreed', 'E shpallur'],
      estimated: ['Estimated', 'E përllogaritur'],
      moved: ['Moved from {day}', 'Zhvendosur nga {day}'],
    },
    deadlines: ['Deadlines of each delivery month', 'Afatet e çdo muaji lëvrimi'],
    decisions: ['Decisions entered', 'Vendimet e regjistruara'],
    decision: ['Decision', 'Vendimi'],
    off: ['Day off', 'Ditë pushimi'],
    struck: ['Struck out', 'E hequr'],
    add: ['Add a day off', 'Shto një ditë pushimi'],
    addName: ['Name and decree', 'Emri dhe vendimi'],
    strike: ['Strike out', 'Hiq'],
    strikeTitle: ['Strike {day} from the days off?', 'Të hiqet {day} nga ditët e pushimit?'],
    settle: ['Confirm or move', 'Konfirmo ose zhvendos'],
    decreedDay: ['Decreed day', 'Dita e shpallur'],
    consequence: [
      'Deadlines that count across this day move at once. Published statements keep the dates printed on them.',
      'Afatet që përfshijnë këtë ditë zhvendosen menjëherë. Pasqyrat e publikuara ruajnë datat e shtypura në to.',
    ],
  },
  holiday: {
    newYear: ['New Year', 'Viti i Ri'],
    summerDay: ['Summer Day', 'Dita e Verës'],
    nowruz: ['Nowruz', 'Dita e Nevruzit'],
    labourDay: ['Labour Day', 'Dita Ndërkombëtare e Punëtorëve'],
    motherTeresa: ['Saint Teresa’s Day', 'Dita e Shenjtërimit të Shenjt Terezës'],
    alphabetDay: ['Alphabet Day', 'Dita e Alfabetit'],
    independenceDay: ['Flag and Independence Day', 'Dita e Flamurit dhe e Pavarësisë'],
    liberationDay: ['Liberation Day', 'Dita e Çlirimit'],
    youthDay: ['National Youth Day', 'Dita Kombëtare e Rinisë'],
    christmas: ['Christmas', 'Krishtlindjet'],
    catholicEaster: ['Catholic Easter', 'Pashkët Katolike'],
    orthodoxEaster: ['Orthodox Easter', 'Pashkët Ortodokse'],
    eidAlFitr: ['Eid al-Fitr', 'Fitër Bajrami'],
    eidAlAdha: ['Eid al-Adha', 'Kurban Bajrami'],
  },
  clock: {
    moved: ['The clock is moved.', 'Ora u lëviz.'],
  },
  refusal: {
    alreadyOff: ['This is already a day off.', 'Kjo është tashmë ditë pushimi.'],
    cannotStrike: [
      'Only a holiday on its own date can be struck. An Eid is moved instead.',
      'Mund të hiqet vetëm një festë në datën e vet. Bajrami nuk hiqet, por zhvendoset.',
    ],
    eidTooFar: [
      'Give a day within {limit} days of the estimate, {estimate}.',
      'Jepni një ditë brenda {limit} ditëve nga data e përllogaritur, {estimate}.',
    ],
    number: [
      'Give {places, plural, =0 {a whole number} other {a number with at most # decimals,}} from {min} to {max}.',
      'Jepni {places, plural, =0 {një numër të plotë} other {një numër me të shumtën # shifra dhjetore,}} nga {min} deri në {max}.',
    ],
    firstOfMonth: [
      'This parameter holds for whole months. Give the first day of a month.',
      'Ky parametër vlen për muaj të plotë. Jepni ditën e parë të një muaji.',
    ],
    lastOfMonth: [
      'This parameter holds for whole months. Give the last day of a month.',
      'Ky parametër vlen për muaj të plotë. Jepni ditën e fundit të një muaji.',
    ],
  },
});
