import { defineMessages } from '../../define-messages';

export const board = defineMessages({
  title: ['Nominations for {day}', 'Nominimet për {day}'],
  stage: {
    provisional: [
      'The figures are what matching would give now. The page keeps itself up to date.',
      'Shifrat janë ato që do të jepte rakordimi tani. Faqja përditësohet vetë.',
    ],
    confirmed: [
      'The figures are the confirmed positions. The page keeps itself up to date.',
      'Shifrat janë pozicionet e konfirmuara. Faqja përditësohet vetë.',
    ],
    delivered: [
      'The day is over, and its confirmed positions have gone to settlement.',
      'Dita ka mbaruar dhe pozicionet e saj të konfirmuara kanë kaluar për llogaritje.',
    ],
  },
  dayBefore: ['The day before', 'Dita e mëparshme'],
  dayAfter: ['The day after', 'Dita pasardhëse'],
  extended: [
    '{name} extended the day-ahead gate to {closes}. Reason: {reason}',
    '{name} e shtyu afatin e ditës në avancë deri më {closes}. Arsyeja: {reason}',
  ],
  nominated: ['Nominated', 'Kanë nominuar'],
  standing: {
    missing: ['Not nominated', 'Pa nominim'],
    mismatch: ['Mismatch', 'Mospërputhje'],
    matched: ['Matched', 'Përputhet'],
    withLeader: ['In its leader’s schedule', 'Në skedulin e liderit'],
    suspended: ['Suspended', 'E pezulluar'],
  },
  netExport: ['Net export', 'Eksporti neto'],
  netImport: ['Net import', 'Importi neto'],
  mismatches: ['Mismatches', 'Mospërputhjet'],
  moreMismatches: [
    'There are {count} more. Search for a party below to see its own.',
    'Ka edhe {count} të tjera. Kërkoni një palë më poshtë për të parë të sajat.',
  ],
  series: ['Series', 'Seria'],
  otherSide: ['Other side', 'Pala tjetër'],
  periods: ['Periods', 'Periudhat'],
  partyMw: ['Party, MW', 'Pala, MW'],
  otherMw: ['Other side, MW', 'Pala tjetër, MW'],
  differenceMwh: ['Difference, MWh', 'Diferenca, MWh'],
  nothingSent: ['Nothing sent', 'Nuk ka dërguar'],
  binds: ['Binds both sides', 'Detyron të dyja palët'],
  parties: ['Parties', 'Palët'],
  search: ['Code or name', 'Kodi ose emri'],
  noParties: ['No party is registered on this day.', 'Asnjë palë nuk është e regjistruar në këtë ditë.'],
  leader: ['{leader} nominates for it', 'Për të nominon {leader}'],
  inForce: ['Version in force', 'Versioni në fuqi'],
  version: ['No. {version} · {time} · {channel}', 'Nr. {version} · {time} · {channel}'],
  openMwh: ['Left unbalanced, MWh', 'Mbetet pa balancuar, MWh'],
  borders: ['Borders', 'Kufijtë'],
  border: ['Border', 'Kufiri'],
  noBorders: [
    'There is no border on this day. Add one under Borders.',
    'Nuk ka kufij në këtë ditë. Shtoni një te Kufijtë.',
  ],
  netMwh: ['Net schedule, MWh', 'Skeduli neto, MWh'],
  totals: ['The system’s totals and each border’s net schedule', 'Totalet e sistemit dhe skeduli neto i çdo kufiri'],
  exportLessImport: ['export − import', 'eksport − import'],
  enterLead: [
    'What you enter becomes the party’s version in force, and it sees your reason. A closed gate does not stop you, but a period that has begun cannot change.',
    'Ajo që regjistroni bëhet versioni në fuqi i palës, e cila e sheh arsyen tuaj. Afati i mbyllur nuk ju pengon, por një periudhë që ka filluar nuk ndryshohet.',
  ],
  task: [
    'Nominations for {day}: {missing, plural, one {# party has} other {# parties have}} not nominated, {mismatches, plural, one {# mismatch} other {# mismatches}}',
    'Nominimet për {day}: {missing, plural, one {# palë} other {# palë}} pa nominim, {mismatches, plural, one {# mospërputhje} other {# mospërputhje}}',
  ],
  taskNote: ['The gate closes on {closes}', 'Afati mbyllet më {closes}'],
});

export const extend = defineMessages({
  trigger: ['Extend the gate', 'Shty afatin'],
  title: ['Extend the day-ahead gate for {day}', 'Shty afatin e ditës në avancë për {day}'],
  moves: [
    'The gate closes on {closes}. An extension applies to every party and cannot be taken back.',
    'Afati mbyllet më {closes}. Shtyrja vlen për çdo palë dhe nuk mund të kthehet mbrapsht.',
  ],
  reopens: [
    'The gate closed on {closes}. It opens again for every party, and all schedules are matched afresh when it closes. This cannot be taken back.',
    'Afati u mbyll më {closes}. Ai rihapet për çdo palë dhe të gjitha skedulet rakordohen sërish kur të mbyllet. Kjo nuk mund të kthehet mbrapsht.',
  ],
  time: ['New closing time', 'Ora e re e mbylljes'],
  timeHint: ['Market time, such as 14:30.', 'Sipas kohës së tregut, p.sh. 14:30.'],
  reasonHint: [
    'Every party and neighbouring operator is sent it.',
    'U dërgohet të gjitha palëve dhe operatorëve fqinjë.',
  ],
  submit: ['Extend and tell everyone', 'Shty dhe njofto të gjithë'],
});

export const border = defineMessages({
  lead: [
    'Each party’s flow beside the neighbouring operator’s value for it. Import and export are as seen from {home}.',
    'Fluksi i çdo pale krahas vlerës së operatorit fqinj për të. Importi dhe eksporti shihen nga {home}.',
  ],
  flows: ['Flows by party', 'Flukset sipas palës'],
  empty: [
    'Nobody has nominated a flow on this border for the day.',
    'Askush nuk ka nominuar fluks në këtë kufi për këtë ditë.',
  ],
  nominated: ['the party', 'pala'],
  neighbour: ['the neighbour', 'fqinji'],
  confirmed: ['confirmed', 'konfirmuar'],
  enter: ['Enter for the neighbour', 'Regjistro për fqinjin'],
  reasonHint: ['How the values reached you. The neighbour sees it.', 'Si ju mbërritën vlerat. Fqinji e sheh këtë.'],
  versions: ['The neighbour’s versions', 'Versionet e fqinjit'],
  version: ['Version', 'Versioni'],
});
