import { defineMessages } from '../../define-messages';

export const quality = defineMessages({
  lead: [
    'The frequency restoration control error (FRCE) of the block and its areas, against their yearly targets. Times are market time.',
    'Gabimi i kontrollit të restaurimit të frekuencës (FRCE) i bllokut dhe i zonave të tij, kundrejt targeteve vjetore. Orët janë në kohën e tregut.',
  ],
  noBlock: [
    'The home area is in no LFC block yet. Staff enter blocks and areas under exchanges between operators.',
    'Zona vendase nuk është ende në asnjë bllok LFC. Stafi i regjistron blloqet dhe zonat te shkëmbimet ndërmjet operatorëve.',
  ],
  outside: [
    'This concerns only the operators of OST’s own LFC block, and yours is not one of them.',
    'Kjo u përket vetëm operatorëve të bllokut LFC të OST-së, dhe operatori juaj nuk është ndër ta.',
  ],
  scopes: ['Block and areas', 'Blloku dhe zonat'],
  block: ['Block {name}', 'Blloku {name}'],
  area: ['Area {name}', 'Zona {name}'],
  quarter: ['Quarter {number} of {year}', 'Tremujori {number} i vitit {year}'],
  level: ['Level {level}', 'Niveli {level}'],
  start: ['Start', 'Fillimi'],
  end: ['End', 'Mbarimi'],
  minutes: ['Minutes', 'Minuta'],
  targets: {
    enter: ['Enter published levels', 'Vendos nivelet e publikuara'],
    hint: [
      'Published levels for {year} replace the calculated ones. Leave both empty to return to the calculation.',
      'Nivelet e publikuara për vitin {year} zëvendësojnë ato të llogaritura. Lërini të dyja bosh për t’u kthyer te llogaritja.',
    ],
    source: ['Source or reason', 'Burimi ose arsyeja'],
    entered: ['Published levels. Source: {source}', 'Nivele të publikuara. Burimi: {source}'],
    kFactor: [
      'Level = √(K × K of the synchronous area) × r = √({k} × {all}) × r, with r1 = {r1} and r2 = {r2} (reserves procedure, Annex 3).',
      'Niveli = √(K × K i zonës sinkrone) × r = √({k} × {all}) × r, me r1 = {r1} dhe r2 = {r2} (procedura e rezervave, Shtojca 3).',
    ],
    fcr: [
      'Level = the block’s level × √(the area’s FCR ÷ the block’s) = the block’s level × √({own} ÷ {all}) (reserves procedure, Annex 3).',
      'Niveli = niveli i bllokut × √(FCR e zonës ÷ FCR e bllokut) = niveli i bllokut × √({own} ÷ {all}) (procedura e rezervave, Shtojca 3).',
    ],
    alone: ['The block’s only area has the block’s levels.', 'Zona e vetme e bllokut ka nivelet e bllokut.'],
    noK: [
      'The block has no targets for this year. They need a K-factor for each area, or the published levels.',
      'Blloku nuk ka targete për këtë vit. Duhet faktori K për çdo zonë, ose nivelet e publikuara.',
    ],
    noFcr: [
      'The area has no targets for this year. They need the block’s levels and each area’s FCR, or the published levels.',
      'Zona nuk ka targete për këtë vit. Duhen nivelet e bllokut dhe FCR e çdo zone, ose nivelet e publikuara.',
    ],
  },
  year: {
    title: ['Targets for {year}', 'Targetet për vitin {year}'],
    band: ['Band', 'Brezi'],
    mw: ['Target, MW', 'Targeti, MW'],
    above: ['Quarter-hours outside', 'Intervale jashtë brezit'],
    allowed: ['Must stay below', 'Duhet të mbeten nën'],
    projected: ['Projected for the year', 'Parashikimi për vitin'],
    within: ['On target', 'Brenda targetit'],
    atRisk: ['Heading for a miss', 'Rrezikon shkeljen'],
    missed: ['Target missed', 'Targeti u shkel'],
    unknown: ['No data', 'Pa të dhëna'],
  },
  counts: {
    title: ['Quarter-hours', 'Intervalet 15-minutëshe'],
    measured: ['Measured', 'Të matura'],
    missing: ['Missing', 'Mungojnë'],
    above1: ['Outside level 1', 'Jashtë nivelit 1'],
    above2: ['Outside level 2', 'Jashtë nivelit 2'],
    year: ['Since 1 January', 'Që nga 1 janari'],
  },
  chart: {
    month: ['Quarter-hour means, {month}', 'Mesataret 15-minutëshe, {month}'],
    day: ['One-minute means, {day}', 'Mesataret 1-minutëshe, {day}'],
    download: ['The month’s minutes, CSV', 'Minutat e muajit, CSV'],
    empty: ['No FRCE has been delivered for this period.', 'Nuk është dorëzuar FRCE për këtë periudhë.'],
  },
  violations: {
    title: ['Violations of the block’s limits', 'Shkeljet e limiteve të bllokut'],
    kind: ['Limit', 'Limiti'],
    level2: ['Level 2 (art. 14.9.1)', 'Niveli 2 (neni 14.9.1)'],
    incident: ['Reference incident (art. 14.9.2)', 'Incidenti referent (neni 14.9.2)'],
    peak: ['Peak, MW', 'Kulmi, MW'],
    none: [
      'No violation was found in the minutes that were measured.',
      'Nuk u gjet asnjë shkelje në minutat e matura.',
    ],
    untested: [
      'Level 2 was not tested, since the block has no targets.',
      'Niveli 2 nuk u kontrollua, sepse blloku nuk ka targete.',
    ],
    told: ['Operators told on {time}', 'Operatorët u njoftuan më {time}'],
    untold: ['Operators not yet told', 'Operatorët nuk janë njoftuar ende'],
    tell: ['Tell the operators', 'Njofto operatorët'],
  },
  gaps: {
    title: ['Gaps in the data', 'Mungesat në të dhëna'],
    lead: [
      'A missing minute is never taken as zero: its quarter-hour is left out of the counts, and it ends a violation.',
      'Minuta që mungon nuk merret kurrë si zero: intervali i saj nuk numërohet dhe ajo e ndërpret shkeljen.',
    ],
    count: [
      '{count, plural, =0 {No gaps in the quarter.} other {Gaps in the quarter: #. Listed: {shown}.}}',
      '{count, plural, =0 {Asnjë mungesë në tremujor.} other {Mungesa në tremujor: #. Të listuara: {shown}.}}',
    ],
  },
  data: {
    title: ['Measurements', 'Matjet'],
    block: [
      'The block’s FRCE is the sum of its areas, except where the monitor delivers the block’s own measurement.',
      'FRCE e bllokut është shuma e zonave të tij, përveç kur monitoruesi dorëzon matjen e vetë bllokut.',
    ],
    file: ['File of FRCE', 'Skedari i FRCE'],
    hint: [
      'CSV or XLSX with the columns time and mw: up to a year of minutes or a month of four-second samples, in {limit} MiB.',
      'CSV ose XLSX me kolonat koha dhe mw: deri në një vit me minuta ose një muaj me vlera çdo katër sekonda, brenda {limit} MiB.',
    ],
    version: ['Version {version}', 'Versioni {version}'],
    read: [
      'Read {days}, a value every {seconds} seconds.',
      'U lexua periudha {days}, një vlerë çdo {seconds} sekonda.',
    ],
    minutes: ['New minutes: {added}. Changed: {changed}.', 'Minuta të reja: {added}. Të ndryshuara: {changed}.'],
    incomplete: [
      'Minutes left out for lack of a sample: {count}.',
      'Minuta të lëna jashtë sepse u mungon një vlerë: {count}.',
    ],
    violations: [
      'New violations, of which the operators were told: {count}.',
      'Shkelje të reja, për të cilat u njoftuan operatorët: {count}.',
    ],
  },
  report: {
    title: ['Quarterly FRCE report', 'Raporti tremujor i FRCE'],
    lead: [
      'The block monitor’s report to the operators of the LFC block, under articles 4.2 and 14.7 of the KOSTT–OST reserves procedure. Counts against the targets run from 1 January, and the projection carries the measured share over the whole year. Times are market time.',
      'Raporti i monitoruesit të bllokut për operatorët e bllokut LFC, sipas neneve 4.2 dhe 14.7 të procedurës së rezervave KOSTT–OST. Numërimi kundrejt targeteve nis më 1 janar dhe parashikimi e shtrin përqindjen e matur në të gjithë vitin. Orët janë në kohën e tregut.',
    ],
    issue: ['Issue the report', 'Lësho raportin'],
    issued: ['Revision {revision}, issued on {time}', 'Versioni {revision}, lëshuar më {time}'],
    none: ['Not issued yet.', 'Nuk është lëshuar ende.'],
    consequence: [
      '{quarter}: the figures are fixed as they stand, gaps included, and the block’s operators are told. A correction is a new revision.',
      '{quarter}: shifrat fiksohen siç janë, bashkë me mungesat, dhe njoftohen operatorët e bllokut. Korrigjimi bëhet me version të ri.',
    ],
    notOver: [
      'The quarter is not over, so the report will be marked as interim.',
      'Tremujori nuk ka mbaruar, prandaj raporti do të shënohet si i ndërmjetëm.',
    ],
    interim: ['Interim report: it covers the time until {time}.', 'Raport i ndërmjetëm: mbulon kohën deri më {time}.'],
    outdated: ['The figures have changed since the last revision.', 'Shifrat kanë ndryshuar që nga versioni i fundit.'],
  },
});
