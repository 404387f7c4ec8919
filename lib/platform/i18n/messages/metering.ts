import { defineMessages } from '../define-messages';
import { DATES } from './registers';

export const metering = defineMessages({
  point: ['Metering point', 'Pika e matjes'],
  readings: ['Readings', 'Leximet'],
  byDay: ['Energy by day', 'Energjia sipas ditëve'],
  days: ['Days', 'Ditët'],
  wholeMonth: ['The whole month', 'I gjithë muaji'],
  history: ['The point’s days', 'Ditët e pikës'],
  source: ['Source', 'Burimi'],
  reader: ['Read by', 'Lexohet nga'],
  readerHint: [
    'A distribution operator named here sends and sees the point’s readings.',
    'Operatori i shpërndarjes i caktuar këtu dërgon dhe sheh leximet e pikës.',
  ],
  profile: ['Standard profile {profile}, {mw} MW', 'Profili standard {profile}, {mw} MW'],
  noProfile: ['No standard profile', 'Pa profil standard'],
  mwh: {
    injection: ['Injection, MWh', 'Injektimi, MWh'],
    withdrawal: ['Withdrawal, MWh', 'Tërheqja, MWh'],
  },
  estimateOf: {
    injection: ['Injection, estimated', 'Injektimi, i vlerësuar'],
    withdrawal: ['Withdrawal, estimated', 'Tërheqja, e vlerësuar'],
  },
  quality: {
    metered: ['Metered', 'E matur'],
    estimated: ['Estimated', 'E vlerësuar'],
    missing: ['Missing', 'Mungon'],
  },
  estimatedCount: [
    '{shown} {count, plural, one {period} other {periods}} estimated',
    '{shown} {count, plural, one {periudhë e vlerësuar} other {periudha të vlerësuara}}',
  ],
  missingCount: [
    '{shown} {count, plural, one {period} other {periods}} missing',
    '{shown} {count, plural, one {periudhë mungon} other {periudha mungojnë}}',
  ],
  estimatesLead: [
    'Up to yesterday. Where a reading is missing, the standard profile gives an estimate.',
    'Deri në ditën e djeshme. Kur mungon një lexim, profili standard jep një vlerësim.',
  ],
  views: {
    own: ['Our points', 'Pikat tona'],
    members: ['Our group’s members', 'Anëtarët e grupit tonë'],
    read: ['Points that we read', 'Pikat që lexojmë'],
  },
  leads: {
    own: [
      'Your points and their readings, for the days on which they are yours.',
      'Pikat tuaja dhe leximet e tyre, për ditët kur ato janë tuajat.',
    ],
    members: [
      'The members’ points, for the days on which you lead them.',
      'Pikat e anëtarëve, për ditët kur ju i drejtoni ata.',
    ],
    read: ['The points whose readings you send to OST.', 'Pikat, leximet e të cilave ia dërgoni OST.'],
  },
  interest: {
    own: ['Yours', 'E juaja'],
    taken: ['Exempt producer', 'Prodhues i përjashtuar'],
    member: ['Group member', 'Anëtar i grupit'],
  },
  noDays: [
    'There is no finished day to show in this month. Choose another.',
    'Në këtë muaj nuk ka asnjë ditë të mbaruar për të shfaqur. Zgjidhni një tjetër.',
  ],
  noPoints: [
    'There is no metering point here in this month. OST keeps the register: tell it if one is missing.',
    'Këtu nuk ka asnjë pikë matjeje në këtë muaj. Regjistrin e mban OST: njoftojeni nëse mungon ndonjë.',
  ],
  tooManyPoints: [
    'To download, narrow the search to {limit} points or fewer.',
    'Për të shkarkuar, ngushtoni kërkimin në {limit} pika ose më pak.',
  ],
  coming: {
    title: ['Coming changes', 'Ndryshimet e ardhshme'],
    change: ['Change', 'Ndryshimi'],
    gained: ['Comes to you', 'Kalon te ju'],
    lost: ['Leaves you', 'Largohet nga ju'],
  },
  send: ['Send readings', 'Dërgo leximet'],
  sendLead: [
    'For the points that you read. You will see what the portal understood before anything is saved.',
    'Për pikat që lexoni. Do të shihni çfarë kuptoi portali përpara se të ruhet ndonjë gjë.',
  ],
  unsaved: [
    'Your file of readings is checked, but not yet saved',
    'Skedari juaj i leximeve është kontrolluar, por ende i paruajtur',
  ],
  noUploads: ['You have sent no file yet.', 'Ende nuk keni dërguar asnjë skedar.'],
  exemptions: {
    title: ['Renewable exemptions', 'Përjashtimet e burimeve të rinovueshme'],
    one: ['Exemption under Law 7/2017', 'Përjashtim sipas Ligjit nr. 7/2017'],
    of: ['Exemption of {producer}', 'Përjashtimi i {producer}'],
    lead: [
      'While a producer is exempt under Law 7/2017, its metering points count in the imbalance of the party that takes its energy.',
      'Sa kohë një prodhues është i përjashtuar sipas Ligjit nr. 7/2017, pikat e tij të matjes llogariten në disbalancën e palës që merr energjinë e tij.',
    ],
    add: ['Add an exemption', 'Shto një përjashtim'],
    empty: ['No producer is exempt.', 'Asnjë prodhues nuk është i përjashtuar.'],
    producer: ['Producer', 'Prodhuesi'],
    taker: ['Takes its energy', 'Merr energjinë'],
    basis: ['Basis', 'Baza'],
    basisHint: ['The decision or contract that grants it.', 'Vendimi ose kontrata që e jep përjashtimin.'],
    effect: [
      `The points of {producer} count in the imbalance of {taker} ${DATES[0]}.`,
      `Pikat e {producer} llogariten në disbalancën e {taker} ${DATES[1]}.`,
    ],
    removeConsequence: [
      'The producer will answer for its own points on all these days. Remove only an entry made in error: for an exemption that ends, set its last day.',
      'Prodhuesi do të përgjigjet vetë për pikat e tij në të gjitha këto ditë. Hiqni vetëm një regjistrim të gabuar: për një përjashtim që mbaron, caktoni ditën e fundit.',
    ],
  },
  notice: {
    gained: [
      '{count, plural, one {A metering point comes} other {# metering points come}} to you on {day}',
      '{count, plural, one {Një pikë matjeje kalon} other {# pika matjeje kalojnë}} te ju më {day}',
    ],
    lost: [
      '{count, plural, one {A metering point passes} other {# metering points pass}} to another party on {day}',
      '{count, plural, one {Një pikë matjeje kalon} other {# pika matjeje kalojnë}} te një palë tjetër më {day}',
    ],
    undone: ['The supplier switch of {day} is cancelled', 'Ndërrimi i furnizuesit më {day} u anulua'],
    points: ['Metering points: {points}.', 'Pikat e matjes: {points}.'],
    exemption: ['OST has recorded the exemption of {producer}', 'OST regjistroi përjashtimin e {producer}'],
    exemptionRemoved: [
      `OST has removed the exemption of {producer} ${DATES[0]}`,
      `OST hoqi përjashtimin e {producer} ${DATES[1]}`,
    ],
    published: [
      '{party} has changed readings of {month}, which is published',
      '{party} ndryshoi lexime të muajit {month}, i cili është publikuar',
    ],
  },
  refusal: {
    notRead: [
      '“{subject}” is not among the metering points that you read.',
      '“{subject}” nuk është ndër pikat e matjes që lexoni.',
    ],
    notOperator: [
      '{party} is not a network operator, so it cannot read a point.',
      '{party} nuk është operator rrjeti, ndaj nuk mund të lexojë një pikë.',
    ],
    notProducer: ['Only a generator can be exempt.', 'Vetëm një prodhues mund të përjashtohet.'],
    ownTaker: ['Choose a party other than the producer.', 'Zgjidhni një palë të ndryshme nga prodhuesi.'],
    exempt: [
      `{taker} already takes the energy of {producer} ${DATES[0]}.`,
      `{taker} e merr tashmë energjinë e {producer} ${DATES[1]}.`,
    ],
    chain: [
      `{taker} takes the energy of {producer} ${DATES[0]}. A party cannot both be exempt and take another’s energy.`,
      `{taker} merr energjinë e {producer} ${DATES[1]}. Një palë nuk mund të jetë e përjashtuar dhe njëherësh të marrë energjinë e një tjetre.`,
    ],
  },
});

export const meteringActions = defineMessages({
  addExemption: ['Recorded a renewable exemption', 'Regjistroi një përjashtim për burim të rinovueshëm'],
  editExemption: ['Changed a renewable exemption', 'Ndryshoi një përjashtim për burim të rinovueshëm'],
  removeExemption: ['Removed a renewable exemption', 'Hoqi një përjashtim për burim të rinovueshëm'],
});
