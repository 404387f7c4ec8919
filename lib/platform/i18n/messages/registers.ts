import { defineMessages } from '../define-messages';

export const DATES = [
  'from {from}{to, select, open {} other { until {to}}}',
  'nga {from}{to, select, open {} other { deri më {to}}}',
] as const;
const ROW = [
  '{otherRow, select, none {} other { (row {otherRow})}}',
  '{otherRow, select, none {} other { (rreshti {otherRow})}}',
] as const;

export const registers = defineMessages({
  import: ['Import from a table', 'Importo nga një tabelë'],
  code: ['Code', 'Kodi'],
  codeHint: [
    'Files name it by this code, which never changes.',
    'Skedarët e emërtojnë me këtë kod, i cili nuk ndryshon kurrë.',
  ],
  name: ['Name', 'Emri'],
  rename: ['Rename', 'Riemërto'],
  details: ['Details', 'Të dhënat'],
  actions: ['Actions', 'Veprimet'],
  lastDayHint: ['The last day that counts.', 'Dita e fundit që përfshihet.'],
  stretch: DATES,
  status: {
    past: ['Ended', 'Ka mbaruar'],
    current: ['In force', 'Në fuqi'],
    future: ['Not yet begun', 'Nuk ka filluar'],
  },
  published: [
    'Settlements are published up to {month}, and they never change. A change to their days counts only if the month is run again.',
    'Llogaritjet janë publikuar deri në {month} dhe nuk ndryshojnë kurrë. Një ndryshim në ditët e tyre vlen vetëm nëse muaji llogaritet sërish.',
  ],
  parties: {
    lead: [
      'The balance responsible parties, each with the days for which it is registered.',
      'Palët përgjegjëse për balancimin (PPB), secila me ditët për të cilat është e regjistruar.',
    ],
    add: ['Add a party', 'Shto një palë'],
    edit: ['Edit the party', 'Ndrysho palën'],
    search: ['Code, name, NIPT or EIC', 'Kodi, emri, NIPT ose EIC'],
    empty: [
      'No party is registered yet. Add the first, or import them all from a table.',
      'Ende nuk është regjistruar asnjë palë. Shtoni të parën ose importojini të gjitha nga një tabelë.',
    ],
    kind: ['Kind', 'Lloji'],
    kinds: {
      generator: ['Generator', 'Prodhues'],
      supplier: ['Supplier', 'Furnizues'],
      trader: ['Trader', 'Tregtar'],
      operator: ['Network operator', 'Operator rrjeti'],
      exchange: ['Power exchange', 'Bursë energjie'],
    },
    nipt: ['NIPT', 'NIPT'],
    eic: ['EIC', 'EIC'],
    address: ['Address', 'Adresa'],
    provider: ['Balancing service provider', 'Ofrues i shërbimit të balancimit (OShB)'],
    providerFromHint: ['Only if it became a provider after it registered.', 'Vetëm nëse u bë ofrues pas regjistrimit.'],
    providerHint: [
      'A month then needs OST’s orders to it for every day.',
      'Muaji kërkon atëherë urdhrat e OST ndaj saj për çdo ditë.',
    ],
    foreign: ['Foreign company', 'Shoqëri e huaj'],
    registeredFrom: ['Registered from', 'E regjistruar nga'],
    groupToday: ['Group today', 'Grupi sot'],
    pointsToday: ['Points today', 'Pika sot'],
    noGroup: [
      'The party is in no group, so it settles for itself. Members are added on a group’s page.',
      'Pala nuk është në asnjë grup, ndaj e shlyen vetë disbalancën. Anëtarët shtohen në faqen e grupit.',
    ],
    noPoints: ['The party has no metering points.', 'Pala nuk ka pika matjeje.'],
  },
  groups: {
    lead: [
      'A group’s imbalances are netted day by day, and its leader settles for all.',
      'Disbalancat e grupit netohen ditë pas dite dhe lideri shlyen për të gjithë.',
    ],
    add: ['Add a group', 'Shto një grup'],
    search: ['Group or member', 'Grupi ose anëtari'],
    empty: [
      'There is no group yet, so every party settles for itself. Add a group, or import memberships from a table.',
      'Ende nuk ka asnjë grup, ndaj çdo palë shlyen për vete. Shtoni një grup ose importoni anëtarësitë nga një tabelë.',
    ],
    group: ['Group', 'Grupi'],
    role: ['Role', 'Roli'],
    leader: ['Leader', 'Lider'],
    member: ['Member', 'Anëtar'],
    leaderToday: ['Leader today', 'Lideri sot'],
    membersToday: ['Other members today', 'Anëtarët e tjerë sot'],
    memberships: ['Memberships', 'Anëtarësitë'],
    timeline: ['Timeline (the line is today)', 'Në kohë (vija është sot)'],
    noMembers: ['The group has no members. Add its leader first.', 'Grupi nuk ka anëtarë. Shtoni fillimisht liderin.'],
    addMember: ['Add a member', 'Shto një anëtar'],
    leads: ['Leads the group on these days', 'Drejton grupin në këto ditë'],
    editMembership: ['Membership of {party}', 'Anëtarësia e {party}'],
    removeMembership: ['Remove the membership of {party}?', 'Të hiqet anëtarësia e {party}?'],
    removeConsequence: [
      'It will be as if the party had not been in the group {stretch}. Remove only an entry made in error: for a member that leaves, set its last day.',
      'Do të jetë sikur pala të mos kishte qenë në grup {stretch}. Hiqni vetëm një regjistrim të gabuar: për një anëtar që largohet, caktoni ditën e fundit.',
    ],
    changeLeader: ['Change the leader', 'Ndërro liderin'],
    newLeader: ['New leader', 'Lideri i ri'],
    newLeaderHint: [
      'The leader until then stays in the group as a member.',
      'Lideri i deriatëhershëm mbetet në grup si anëtar.',
    ],
    leaderless: ['Days without a leader', 'Ditë pa lider'],
    leaderlessText: [
      'The group has members but no leader {stretches}. A month with such days cannot be settled.',
      'Grupi ka anëtarë, por jo lider {stretches}. Një muaj me ditë të tilla nuk mund të llogaritet.',
    ],
    publishedOtherwise: [
      'These memberships differ from a published settlement',
      'Këto anëtarësi ndryshojnë nga një llogaritje e publikuar',
    ],
    publishedOtherwiseText: [
      'Published with other memberships: {months}. What is published never changes; to correct a month, run it again.',
      'Publikuar me anëtarësi të tjera: {months}. Çfarë publikohet nuk ndryshon kurrë; për të korrigjuar një muaj, llogariteni sërish.',
    ],
  },
  points: {
    lead: [
      'A point’s readings count for the party that it belongs to on each day.',
      'Leximet e një pike i llogariten palës së cilës ajo i përket në çdo ditë.',
    ],
    add: ['Add a point', 'Shto një pikë'],
    edit: ['Edit the point', 'Ndrysho pikën'],
    search: ['Code or name', 'Kodi ose emri'],
    empty: [
      'There is no metering point yet. Once the parties are in, add one or import them all from a table.',
      'Ende nuk ka asnjë pikë matjeje. Pasi të regjistroni palët, shtoni një ose importojini të gjitha nga një tabelë.',
    ],
    direction: ['Direction', 'Drejtimi'],
    directionHint: ['It holds for all of the point’s days.', 'Vlen për të gjitha ditët e pikës.'],
    directions: {
      generation: ['Generation', 'Prodhim'],
      consumption: ['Consumption', 'Konsum'],
    },
    profile: ['Standard profile', 'Profili standard'],
    profileHint: ['Stands in for a missing reading.', 'Zëvendëson një lexim që mungon.'],
    power: ['Profile power, MW', 'Fuqia e profilit, MW'],
    powerHint: ['The power at a factor of 1.', 'Fuqia për koeficientin 1.'],
    assignments: ['Assignments', 'Caktimet'],
    assignmentsLead: [
      'Without a standard profile, a missing reading blocks the month’s settlement.',
      'Pa profil standard, një lexim që mungon bllokon llogaritjen e muajit.',
    ],
    noAssignments: [
      'The point belongs to no party, so its readings count for nobody. Add an assignment.',
      'Pika nuk i përket asnjë pale, ndaj leximet e saj nuk i llogariten askujt. Shtoni një caktim.',
    ],
    addAssignment: ['Add an assignment', 'Shto një caktim'],
    editAssignment: ['Assignment to {party}', 'Caktimi te {party}'],
    removeAssignment: ['Remove the assignment to {party}?', 'Të hiqet caktimi te {party}?'],
    removeConsequence: [
      'The point’s readings {stretch} will count for nobody. Remove only an entry made in error: for a point that closes, set its last day.',
      'Leximet e pikës {stretch} nuk do t’i llogariten askujt. Hiqni vetëm një regjistrim të gabuar: për një pikë që mbyllet, caktoni ditën e fundit.',
    ],
    move: ['Move to another party', 'Kalo te një palë tjetër'],
    moveText: [
      'The earlier party keeps the point until the day before. The profile and its power go with the point, and so does its last day unless you give one.',
      'Pala e mëparshme e mban pikën deri një ditë më parë. Profili dhe fuqia kalojnë bashkë me pikën, po ashtu edhe dita e fundit, nëse nuk jepni një tjetër.',
    ],
    newParty: ['New party', 'Pala e re'],
  },
  profiles: {
    lead: [
      'Where a reading is missing, the point’s power times the hour’s factor stands in for it.',
      'Kur mungon një lexim, atë e zëvendëson fuqia e pikës shumëzuar me koeficientin e orës.',
    ],
    add: ['Add a profile', 'Shto një profil'],
    empty: [
      'There is no standard profile yet. Add one, or import them from a table.',
      'Ende nuk ka asnjë profil standard. Shtoni një ose importojini nga një tabelë.',
    ],
    shapes: ['Shapes', 'Kurbat'],
    shapesLead: [
      'A day takes the most specific one; its month counts before its type.',
      'Çdo ditë merr kurbën më specifike; muaji ka përparësi ndaj llojit të ditës.',
    ],
    covers: ['Covers', 'Mbulon'],
    complete: ['Every day', 'Çdo ditë'],
    incomplete: ['Not every day', 'Jo çdo ditë'],
    gaps: ['Some days have no shape', 'Disa ditë nuk kanë kurbë'],
    gapsText: [
      'A missing reading on one of these days blocks the settlement. A shape for every month and every type of day covers them all.',
      'Një lexim që mungon në një nga këto ditë bllokon llogaritjen. Një kurbë për çdo muaj dhe çdo lloj dite i mbulon të gjitha.',
    ],
    everyMonth: ['Every month', 'Çdo muaj'],
    dayType: ['Type of day', 'Lloji i ditës'],
    everyDayType: ['Every type of day', 'Çdo lloj dite'],
    dayTypes: {
      working: ['Working day', 'Ditë pune'],
      saturday: ['Saturday', 'E shtunë'],
      holiday: ['Sunday or holiday', 'E diel ose festë'],
    },
    hour: ['Hour', 'Ora'],
    factor: ['Factor', 'Koeficienti'],
    factors: ['Factors by hour', 'Koeficientët sipas orës'],
    factorsHint: [
      '24 numbers, from 00:00 to 23:00. Paste a row or a column from Excel, or put spaces between them. A point or a comma is the decimal mark.',
      '24 numra, nga ora 00:00 deri në 23:00. Ngjitni një rresht ose kolonë nga Excel-i, ose ndajini me hapësira. Shenja dhjetore është pika ose presja.',
    ],
    addShape: ['Add a shape', 'Shto një kurbë'],
    saveText: [
      'This replaces any shape for the same month and type of day, in every month that is settled from now on. The version before it is kept.',
      'Kjo zëvendëson kurbën për të njëjtin muaj dhe lloj dite, në çdo muaj që llogaritet tani e tutje. Versioni i mëparshëm ruhet.',
    ],
    removeShape: ['Remove this shape?', 'Të hiqet kjo kurbë?'],
    removeConsequence: [
      '{shape}: these days will take a more general shape, if there is one. The version before is kept.',
      '{shape}: këto ditë do të marrin një kurbë më të përgjithshme, nëse ka. Versioni i mëparshëm ruhet.',
    ],
    versions: ['Versions', 'Versionet'],
    version: ['Version {version}', 'Versioni {version}'],
    earlier: [
      'This is version {version}, which is no longer in use.',
      'Ky është versioni {version}, i cili nuk përdoret më.',
    ],
    showCurrent: ['Show the version in use', 'Shfaq versionin në përdorim'],
    showPoints: ['Points with this profile', 'Pikat me këtë profil'],
  },
  rates: {
    lead: [
      'The Bank of Albania’s rate of the euro, at which amounts are shown in lek.',
      'Kursi i euros sipas Bankës së Shqipërisë, me të cilin shumat shprehen në lekë.',
    ],
    enter: ['Enter a rate', 'Regjistro një kurs'],
    correct: ['Correct', 'Korrigjo'],
    correctDay: ['The rate of {day}', 'Kursi i datës {day}'],
    enterText: [
      'If the day has a rate, this one replaces it and the earlier one stays in view. Published statements keep the rate that they used.',
      'Nëse dita ka një kurs, ky e zëvendëson dhe i mëparshmi mbetet i dukshëm. Pasqyrat e publikuara ruajnë kursin që kanë përdorur.',
    ],
    empty: [
      'There is no rate yet. Enter one, or import them from a table.',
      'Ende nuk ka asnjë kurs. Regjistroni një ose importojini nga një tabelë.',
    ],
    rate: ['Rate, ALL/EUR', 'Kursi, ALL/EUR'],
    year: ['Year', 'Viti'],
    entered: ['Entered', 'Regjistruar'],
    byHand: ['By hand', 'Me dorë'],
    replaced: ['Replaced rates', 'Kurset e zëvendësuara'],
  },
  refusal: {
    disagree: [
      'Rows {otherRow} and {row} give different values for the same entry.',
      'Rreshtat {otherRow} dhe {row} japin vlera të ndryshme për të njëjtin regjistrim.',
    ],
    caseOnly: [
      '{code} differs from {existing} only in capital and small letters. Write it the same way, or use another code.',
      '{code} ndryshon nga {existing} vetëm nga shkronjat e mëdha e të vogla. Shkruajeni njësoj ose përdorni një kod tjetër.',
    ],
    codeTaken: ['The code {code} is already in use.', 'Kodi {code} është tashmë në përdorim.'],
    unknownParty: [
      'No party has the code {code}. Add the party first.',
      'Asnjë palë nuk ka kodin {code}. Shtoni më parë palën.',
    ],
    unknownProfile: [
      'No standard profile has the code {code}. Add the profile first.',
      'Asnjë profil standard nuk ka kodin {code}. Shtoni më parë profilin.',
    ],
    nipt: [
      'A NIPT is a letter, eight digits and a letter, as in K12345678A.',
      'NIPT-i ka një shkronjë, tetë shifra dhe një shkronjë, si K12345678A.',
    ],
    eic: [
      'This is not an EIC: it must have 16 characters, the last of which checks the others. Look for a typing error.',
      'Ky nuk është kod EIC: duhet të ketë 16 karaktere, ku i fundit kontrollon të tjerët. Shihni për ndonjë gabim shtypi.',
    ],
    identifierTaken: [`{value} belongs to {party}${ROW[0]}.`, `{value} i përket palës {party}${ROW[1]}.`],
    outsideRegistration: [
      `{party} is registered ${DATES[0]}. Keep within those days.`,
      `{party} është e regjistruar ${DATES[1]}. Qëndroni brenda këtyre ditëve.`,
    ],
    reachesBeyond: [
      `The party {what, select, group {is in the group} exemption {is a side of the exemption of} other {has the metering point}} {code} ${DATES[0]}. Change {others, plural, =0 {that entry} other {that entry and # more}} first.`,
      `Pala {what, select, group {është në grupin} exemption {është palë në përjashtimin e} other {ka pikën e matjes}} {code} ${DATES[1]}. Ndryshoni më parë {others, plural, =0 {këtë regjistrim} one {këtë regjistrim dhe një tjetër} other {këtë regjistrim dhe # të tjera}}.`,
    ],
    twoGroups: [
      `{party} is in the group {group} ${DATES[0]}${ROW[0]}. A party has one membership on any day.`,
      `{party} është në grupin {group} ${DATES[1]}${ROW[1]}. Një palë ka vetëm një anëtarësi në çdo ditë.`,
    ],
    twoLeaders: [
      `{party} leads {group} ${DATES[0]}${ROW[0]}. A group has one leader on any day.`,
      `{party} drejton grupin {group} ${DATES[1]}${ROW[1]}. Një grup ka vetëm një lider në çdo ditë.`,
    ],
    twoParties: [
      `{point} belongs to {party} ${DATES[0]}${ROW[0]}. A point has one party on any day.`,
      `{point} i përket palës {party} ${DATES[1]}${ROW[1]}. Një pikë ka vetëm një palë në çdo ditë.`,
    ],
    powerMissing: [
      'A profile needs the power that a factor of 1 stands for.',
      'Profili kërkon fuqinë që i përgjigjet koeficientit 1.',
    ],
    profileMissing: [
      'A power needs its profile. Give both, or neither.',
      'Fuqia kërkon profilin e saj. Jepini të dyja ose asnjërën.',
    ],
    notMember: ['{party} is not in this group on {day}.', '{party} nuk është në këtë grup më {day}.'],
    leadsAlready: ['{party} already leads the group on {day}.', '{party} e drejton tashmë grupin më {day}.'],
    unassigned: [
      'The point has no party on {day}. Add an assignment instead.',
      'Pika nuk ka palë më {day}. Shtoni një caktim të ri.',
    ],
    hasAlready: ['The point already belongs to {party} on {day}.', 'Pika i përket tashmë palës {party} më {day}.'],
    factorCount: [
      'Give 24 factors, one for each hour. This has {count}.',
      'Jepni 24 koeficientë, një për çdo orë. Këtu ka {count}.',
    ],
    factor: [
      'Factor {place}, “{value}”, is not a number from 0 to 1000 with at most 6 decimals.',
      'Koeficienti {place}, “{value}”, nuk është numër nga 0 deri në 1000 me të shumtën 6 shifra dhjetore.',
    ],
    lastShape: [
      'A profile keeps at least one shape. Replace this one instead.',
      'Profili duhet të ketë të paktën një kurbë. Zëvendësojeni këtë në vend që ta hiqni.',
    ],
    hoursMissing: [
      'The shape of {profile} that starts in this row lacks the hours from {hours}.',
      'Kurbës së profilit {profile} që fillon në këtë rresht i mungojnë orët që nisin në {hours}.',
    ],
  },
});
