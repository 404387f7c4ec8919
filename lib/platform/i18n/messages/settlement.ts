import { defineMessages } from '../define-messages';

const PERIODS = [
  '{periods, plural, one {one period} other {{periods} periods}}',
  '{periods, plural, one {një periudhë} other {{periods} periudha}}',
];
const [en, sq] = [`${PERIODS[0]} on {days}`, `${PERIODS[1]} më {days}`];

export const settlement = defineMessages({
  months: {
    lead: [
      'A month is checked, run, reviewed and published. Open one to see what it still lacks.',
      'Muaji kontrollohet, llogaritet, shqyrtohet dhe publikohet. Hapni një muaj për të parë çfarë i mungon.',
    ],
    due: ['Statements due', 'Afati i pasqyrave'],
    other: ['Another month', 'Një muaj tjetër'],
    otherHint: ['As in 2024-09.', 'Si 2024-09.'],
  },
  stage: {
    current: ['In delivery', 'Në lëvrim'],
    open: ['To be run', 'Për t’u llogaritur'],
    inReview: ['In review', 'Në shqyrtim'],
    published: ['Published', 'Publikuar'],
    queued: ['Being calculated', 'Po llogaritet'],
    calculated: ['In review', 'Në shqyrtim'],
    failed: ['Not run', 'Nuk u llogarit'],
  },
  terms: ['{rules}, periods of {minutes} minutes', '{rules}, periudha {minutes}-minutëshe'],
  readiness: {
    run: ['Run the settlement', 'Kryej llogaritjen'],
    runAgain: ['Run it again', 'Llogarit sërish'],
    ready: ['Everything that the run needs is in.', 'Të gjitha të dhënat për llogaritjen janë të plota.'],
    soFar: ['Nothing is missing so far.', 'Deri tani nuk mungon asgjë.'],
    notOver: ['The month can be run once it is over.', 'Muaji mund të llogaritet pasi të mbarojë.'],
    blocked: [
      '{count, plural, one {One gap blocks} other {{count} gaps block}} the run.',
      '{count, plural, one {Një mungesë pengon} other {{count} mungesa pengojnë}} llogaritjen.',
    ],
    noRate: [
      'No exchange rate is in for this month, so its statements would show EUR only.',
      'Për këtë muaj nuk ka kurs këmbimi, prandaj pasqyrat do të ishin vetëm në EUR.',
    ],
    addRate: ['Enter a rate', 'Regjistro kursin'],
    grid: ['Data by day and party', 'Të dhënat sipas ditës dhe palës'],
    input: ['Input', 'Të dhënat'],
    complete: ['Complete', 'Të plota'],
    standIn: ['A stand-in or a doubt', 'Zëvendësim ose dyshim'],
    gap: ['Missing', 'Mungojnë'],
    notNeeded: ['Not needed or not yet due', 'Nuk nevojiten ose pa afat ende'],
    findings: ['Gaps and stand-ins', 'Mungesat dhe zëvendësimet'],
    only: ['Only {party}', 'Vetëm {party}'],
    showAll: ['Show all', 'Shfaq të gjitha'],
    none: ['None. Every input is there as it was sent.', 'Asnjë. Çdo e dhënë është ashtu siç u dërgua.'],
    blocks: ['Blocks', 'Pengon'],
    marked: ['Marked', 'Shënohet'],
    what: ['What and when', 'Çfarë dhe kur'],
    fix: ['Put right', 'Ndreq'],
    upload: ['Upload', 'Ngarko'],
    confirmNone: ['There were none', 'Nuk ka pasur'],
    confirmTitle: {
      positions: ['Confirm that {party} had no trades', 'Konfirmo që {party} nuk ka pasur tregtime'],
      orders: ['Confirm that {party} had no orders', 'Konfirmo që {party} nuk ka pasur urdhra'],
    },
    confirmHelp: [
      'Zero is saved, as a new version, for what is missing on {days}. Values already there are not touched.',
      'Për sa mungon më {days} ruhet vlera zero, si version i ri. Vlerat ekzistuese nuk preken.',
    ],
    confirm: ['Save zeros', 'Ruaj zerot'],
    runs: ['Runs', 'Llogaritjet'],
    noRuns: ['This month has not been run yet.', 'Ky muaj nuk është llogaritur ende.'],
    deadlines: ['Deadlines', 'Afatet'],
    preliminary: ['Preliminary figures', 'Shifrat paraprake'],
    refresh: ['Update them now', 'Përditësoji tani'],
    refreshed: ['The parties now see the new figures.', 'Palët tani shohin shifrat e reja.'],
    preliminaryHelp: [
      'Each morning at {time} every party gets its figure for the month so far, from whatever data is in.',
      'Çdo mëngjes në orën {time} çdo palë merr shifrën e muajit deri në atë ditë, nga të dhënat që kanë mbërritur.',
    ],
  },
  finding: {
    parameter: [
      `The parameter {subject} has no value in force for ${en}.`,
      `Parametri {subject} nuk ka vlerë në fuqi për ${sq}.`,
    ],
    reference: [
      `No exchange has a day-ahead price for ${en}.`,
      `Asnjë bursë nuk ka çmim të ditës në avancë për ${sq}.`,
    ],
    ace: [`The area control error (ACE) is missing for ${en}.`, `Gabimi i kontrollit të zonës (ACE) mungon për ${sq}.`],
    system: [
      `The official system state or balancing price is missing for ${en}.`,
      `Gjendja zyrtare e sistemit ose çmimi i balancimit mungon për ${sq}.`,
    ],
    systemVaries: [
      `The official state or prices change within the hour in ${en}. Upload hourly values, or settle by the quarter-hour.`,
      `Gjendja ose çmimet zyrtare ndryshojnë brenda orës në ${sq}. Ngarkoni vlera orare ose llogaritni me çerek ore.`,
    ],
    reading: [
      `{subject} of {party} has no reading, and no standard profile, for ${en}.`,
      `{subject} e {party} nuk ka as matje, as profil standard, për ${sq}.`,
    ],
    position: [`{party} has no confirmed position for ${en}.`, `{party} nuk ka pozicion të konfirmuar për ${sq}.`],
    orders: [
      'The balancing energy ordered from {party} is not in for {days}.',
      'Energjia balancuese e urdhëruar nga {party} mungon për {days}.',
    ],
    setPoints: [
      `The aFRR set-points of {party} are missing for ${en}.`,
      `Vlerat e kërkuara të aFRR për {party} mungojnë për ${sq}.`,
    ],
    derived: [
      `No official state or prices were imported for ${en}. They are derived from the activations.`,
      `Nuk janë importuar gjendja dhe çmimet zyrtare për ${sq}. Ato janë nxjerrë nga aktivizimet.`,
    ],
    ordersReplaced: [
      `The portal’s own orders to {party} count instead of different uploaded ones in ${en}.`,
      `Urdhrat e vetë portalit për {party} vlejnë në vend të urdhrave të ndryshëm të ngarkuar në ${sq}.`,
    ],
    ordersTwice: [
      `Uploaded orders to {party} go the same way as a neighbour’s activation in ${en}. If the file includes that activation, it counts twice: upload the file without it.`,
      `Urdhrat e ngarkuar për {party} kanë të njëjtin drejtim me aktivizimin e një fqinji në ${sq}. Nëse skedari e përfshin atë aktivizim, ai llogaritet dy herë: ngarkojeni skedarin pa të.`,
    ],
    ordersFromFile: [
      `Uploaded orders stand in for the missing aFRR set-points of {party} in ${en}.`,
      `Urdhrat e ngarkuar zëvendësojnë vlerat e kërkuara të aFRR që mungojnë për {party} në ${sq}.`,
    ],
    leader: [
      '{party} is in the group {subject}, which has no leader on {days}.',
      '{party} është në grupin {subject}, i cili nuk ka lider më {days}.',
    ],
    strayReading: [
      '{subject} has readings but belongs to no party on {days}.',
      '{subject} ka matje, por nuk i përket asnjë pale më {days}.',
    ],
    unregistered: [
      '{party} has metering points, trades or orders on {days}, when it is not registered.',
      '{party} ka pika matjeje, tregtime ose urdhra më {days}, kur nuk është e regjistruar.',
    ],
    fallbackPrice: [`The {subject} price stands in for ${en}.`, `Çmimi i {subject} përdoret si zëvendësim për ${sq}.`],
    profile: [
      `The standard profile stands in for {subject} of {party} for ${en}.`,
      `Profili standard zëvendëson matjen e {subject} të {party} për ${sq}.`,
    ],
    unmatched: [
      `{party} and {subject} give different values for their trade in ${en}.`,
      `{party} dhe {subject} japin vlera të ndryshme për tregtimin mes tyre në ${sq}.`,
    ],
    spread: [
      'Hourly readings of {subject} of {party} are spread evenly over the quarter-hours on {days}.',
      'Matjet orare të {subject} të {party} shpërndahen njëtrajtësisht në çerekë ore më {days}.',
    ],
  },
  run: {
    title: ['Run of {month}', 'Llogaritja për {month}'],
    revision: ['Revision {revision}', 'Rishikimi {revision}'],
    draft: ['Unpublished run', 'Llogaritje e papublikuar'],
    failed: ['The month was not run.', 'Muaji nuk u llogarit.'],
    toMonth: ['Go to the month', 'Shko te muaji'],
    partiesPay: ['Parties pay OST', 'Palët i paguajnë OST'],
    partiesReceive: ['OST pays parties', 'OST u paguan palëve'],
    result: {
      pays: ['OST keeps', 'OST mban'],
      receives: ['OST is out by', 'OST del me humbje'],
      even: ['OST is even', 'OST del baraz'],
    },
    resultNote: ['From imbalances, before balancing energy', 'Nga disbalancat, para energjisë balancuese'],
    accounts: ['Accounts', 'Llogaritë'],
    account: ['Account', 'Llogaria'],
    earlierMonth: ['Net of {month}, EUR', 'Neto për {month}, EUR'],
    earlierRevision: ['Net of revision {revision}, EUR', 'Neto e rishikimit {revision}, EUR'],
    flagged: ['Flagged periods', 'Periudhat e shënuara'],
    flaggedLead: ['Look at these before you publish.', 'Shihini këto përpara se të publikoni.'],
    nothingFlagged: ['No period is flagged.', 'Asnjë periudhë nuk është shënuar.'],
    negative: [
      'The price is negative, which reverses the incentive, in {count, plural, one {one period} other {{count} periods}}.',
      'Çmimi është negativ, gjë që e përmbys nxitjen, në {count, plural, one {një periudhë} other {{count} periudha}}.',
    ],
    against: [
      '{party} delivered against the order in {count, plural, one {one period} other {{count} periods}}. That service needs approval before it is invoiced.',
      '{party} ka livruar në kundërshtim me urdhrin në {count, plural, one {një periudhë} other {{count} periudha}}. Ky shërbim kërkon miratim përpara faturimit.',
    ],
    providers: ['Balancing services', 'Shërbimet e balancimit'],
    record: ['What this run read', 'Çfarë lexoi kjo llogaritje'],
    dataVersion: ['Data up to version', 'Të dhënat deri në versionin'],
    calculated: ['Calculated', 'Llogaritur'],
    published: ['Published', 'Publikuar'],
    publish: ['Publish', 'Publiko'],
    publishTitle: ['Publish {month}?', 'Të publikohet {month}?'],
    publishHelp: [
      '{count} accounts get their statements at once, and the imbalance prices become public. A published run can never be changed or withdrawn; a correction is a new run.',
      '{count} llogari marrin menjëherë pasqyrat dhe çmimet e disbalancës bëhen publike. Një llogaritje e publikuar nuk mund të ndryshohet apo të tërhiqet; korrigjimi bëhet me një llogaritje të re.',
    ],
    replaces: ['It takes the place of revision {revision}.', 'Ajo zë vendin e rishikimit {revision}.'],
    publishNow: ['Publish for good', 'Publiko përfundimisht'],
    isPublished: [
      'The parties have their statements, and the prices are public.',
      'Palët i kanë marrë pasqyrat dhe çmimet janë publike.',
    ],
    changedSince: [
      'Inputs of this month have changed since. Run it again if the statements should follow.',
      'Të dhënat e këtij muaji kanë ndryshuar që atëherë. Llogariteni sërish nëse pasqyrat duhet t’i pasqyrojnë.',
    ],
    superseded: [
      'A later run of this month has been published.',
      'Për këtë muaj është publikuar një llogaritje e mëvonshme.',
    ],
    discard: ['Discard', 'Hidh poshtë'],
  },
  refusal: {
    notOver: ['{month} is not over yet.', 'Muaji {month} nuk ka mbaruar ende.'],
    busy: ['This month is being calculated already.', 'Ky muaj po llogaritet tashmë.'],
    noParties: ['No party is registered in this month.', 'Asnjë palë nuk është e regjistruar në këtë muaj.'],
    moreGaps: ['There are {count} more gaps.', 'Ka edhe {count} mungesa të tjera.'],
    published: ['This run is published and never changes.', 'Kjo llogaritje është publikuar dhe nuk ndryshon më.'],
    notCalculated: ['This run has not been calculated.', 'Kjo llogaritje nuk është kryer.'],
    stale: [
      'Inputs of this month have changed since it was run. Run it again before you publish.',
      'Të dhënat e këtij muaji kanë ndryshuar pas llogaritjes. Llogariteni sërish përpara publikimit.',
    ],
  },
  home: {
    needs: ['What needs you now', 'Çfarë ju pret tani'],
    nothing: ['Nothing is waiting.', 'Nuk ka asgjë në pritje.'],
    setUp: ['The market has no parties yet.', 'Tregu nuk ka ende palë.'],
    setUpHelp: [
      'Enter the parties, then their groups, standard profiles and metering points, by hand or from a table.',
      'Regjistroni palët, pastaj grupet, profilet standarde dhe pikat e matjes, me dorë ose nga një tabelë.',
    ],
    toRun: ['{month} is ready to run.', 'Muaji {month} është gati për llogaritje.'],
    gaps: [
      '{month} has {count, plural, one {one gap} other {{count} gaps}} in its data.',
      'Muaji {month} ka {count, plural, one {një mungesë} other {{count} mungesa}} në të dhëna.',
    ],
    toReview: ['The run of {month} waits for review.', 'Llogaritja për {month} pret shqyrtimin.'],
    due: ['Statements are due on {day}.', 'Pasqyrat duhen dërguar më {day}.'],
    overdue: ['Statements were due on {day}.', 'Pasqyrat duhej të dërgoheshin më {day}.'],
    uploads: [
      '{count, plural, one {One file is} other {{count} files are}} checked and not yet saved.',
      '{count, plural, one {Një skedar është kontrolluar, por ende i paruajtur} other {{count} skedarë janë kontrolluar, por ende të paruajtur}}.',
    ],
    faultyUploads: [
      '{count, plural, one {One file has} other {{count} files have}} faults.',
      '{count, plural, one {Një skedar ka} other {{count} skedarë kanë}} gabime.',
    ],
    deadlines: ['Coming deadlines', 'Afatet e ardhshme'],
    forMonth: ['for {month}', 'për {month}'],
    inDays: [
      '{count, plural, =0 {today} one {tomorrow} other {in {count} days}}',
      '{count, plural, =0 {sot} one {nesër} other {pas {count} ditësh}}',
    ],
    regulatorLead: [
      'What OST has published, against the deadlines of the rules.',
      'Çfarë ka publikuar OST, kundrejt afateve të rregullave.',
    ],
    publishedMonths: ['Published months', 'Muajt e publikuar'],
    nonePublished: ['No month has been published yet.', 'Ende nuk është publikuar asnjë muaj.'],
    firstPublished: ['First published', 'Publikimi i parë'],
    onTime: ['On time', 'Në afat'],
    late: ['Late', 'Me vonesë'],
    unpublished: ['{month} is not published yet.', 'Muaji {month} nuk është publikuar ende.'],
  },
});
