import { defineMessages } from '../../define-messages';
import { incidents } from './incidents';
import { quality } from './quality';

export const control = defineMessages({
  ...quality,
  ...incidents,
  nav: {
    quality: ['Control quality', 'Cilësia e kontrollit'],
    incidents: ['Incidents', 'Incidentet'],
  },
  task: {
    incident: [
      'Incident {number} is open: {operator} lacks reserve',
      'Incidenti {number} është i hapur: {operator} ka mungesë rezerve',
    ],
    report: ['Issue the quarterly FRCE report', 'Lëshoni raportin tremujor të FRCE'],
  },
  notice: {
    violations: [
      'New FRCE violations in block {block}: {count}. The latest: {kind}, {minutes} minutes from {time}',
      'Shkelje të reja të FRCE në bllokun {block}: {count}. E fundit: {kind}, {minutes} minuta nga {time}',
    ],
    report: [
      'The FRCE report for {quarter} was issued, revision {revision}',
      'U lëshua raporti i FRCE për {quarter}, versioni {revision}',
    ],
    opened: [
      'Incident {number}: {operator} has lost {mw} MW and lacks reserve',
      'Incidenti {number}: {operator} ka humbur {mw} MW dhe ka mungesë rezerve',
    ],
    step: ['Incident {number}, {operator}: {step}', 'Incidenti {number}, {operator}: {step}'],
    overdue: ['Incident {number} has passed a time limit: {clock}', 'Incidenti {number} ka kaluar një afat: {clock}'],
  },
  refusal: {
    levels: ['Level 2 cannot be below level 1.', 'Niveli 2 nuk mund të jetë nën nivelin 1.'],
    noMinutes: [
      'The file has no complete minute. Give a value on each full minute, or one every four seconds.',
      'Skedari nuk ka asnjë minutë të plotë. Jepni një vlerë në çdo minutë të plotë, ose një çdo katër sekonda.',
    ],
    coarse: [
      'The values of {day} are by the quarter-hour or the hour. Give one for each minute, or one every four seconds.',
      'Vlerat e datës {day} janë për çdo çerek ore ose orë. Jepni një vlerë për çdo minutë, ose një çdo katër sekonda.',
    ],
    future: [
      'The file has a value for {time}, a minute that is not over.',
      'Skedari ka një vlerë për {time}, një minutë që nuk ka mbaruar.',
    ],
    noData: ['Nothing was measured in this quarter.', 'Nuk ka asnjë matje në këtë tremujor.'],
    sameReport: ['The last revision already has these figures.', 'Versioni i fundit i ka tashmë këto shifra.'],
    time: ['This is not a time that the market’s clock shows.', 'Kjo nuk është një orë e vlefshme në kohën e tregut.'],
    repeatedTime: [
      'That night has this time twice. Leave it empty, and give the time with its offset in the text.',
      'Ajo natë e ka këtë orë dy herë. Lëreni bosh dhe jepeni orën me zhvendosjen e saj në tekst.',
    ],
    outOfOrder: [
      'The time cannot be in the future, or before what it follows.',
      'Koha nuk mund të jetë në të ardhmen, as para asaj që e paraprin.',
    ],
    tooManyEntries: [
      'The log has reached its limit of {limit} entries. Close the incident and open another.',
      'Ditari ka arritur kufirin prej {limit} shënimesh. Mbylleni incidentin dhe hapni një tjetër.',
    ],
    closed: ['The incident is closed.', 'Incidenti është i mbyllur.'],
    repeated: ['This step has already been recorded.', 'Ky hap është regjistruar tashmë.'],
    endangered: [
      'Security is endangered, so no deviation can be agreed.',
      'Siguria cenohet, prandaj nuk mund të dakordohet devijim.',
    ],
    noDeviation: ['No deviation has been agreed.', 'Nuk është dakordësuar asnjë devijim.'],
    unanswered: ['A request still awaits its answer.', 'Një kërkesë pret ende përgjigje.'],
    alarmOwed: ['The alarm has not been declared yet.', 'Alarmi nuk është shpallur ende.'],
    alone: ['The block has no other operator.', 'Blloku nuk ka operator tjetër.'],
    answered: ['This request has already been answered.', 'Kjo kërkesë ka marrë tashmë përgjigje.'],
    noCost: ['Only a confirmed activation has a cost.', 'Vetëm një aktivizim i konfirmuar ka kosto.'],
  },
});

export const controlActions = defineMessages({
  importFrce: ['Imported FRCE', 'Importoi FRCE'],
  setFrceTargets: ['Entered FRCE targets', 'Vendosi targetet e FRCE'],
  announceViolations: ['Told the operators of FRCE violations', 'Njoftoi operatorët për shkeljet e FRCE'],
  issueControlReport: ['Issued a quarterly FRCE report', 'Lëshoi një raport tremujor të FRCE'],
  openIncident: ['Reported a shortage of reserve', 'Njoftoi mungesë rezerve'],
  recordIncidentStep: ['Recorded a step of an incident', 'Regjistroi një hap të incidentit'],
  answerIncidentRequest: ['Answered a request in an incident', 'Iu përgjigj një kërkese në incident'],
  warnOfIncident: ['Warned of an incident’s time limit', 'Paralajmëroi për afatin e një incidenti'],
});

export const controlParameters = defineMessages({
  frce_synchronous_k: ['K-factor of Continental Europe, MW/Hz', 'Faktori K i Evropës Kontinentale, MW/Hz'],
  frce_r1: ['Coefficient of FRCE level 1', 'Koeficienti i nivelit 1 të FRCE'],
  frce_r2: ['Coefficient of FRCE level 2', 'Koeficienti i nivelit 2 të FRCE'],
  frce_level1_percent: ['Yearly allowance outside level 1', 'Kufiri vjetor jashtë nivelit 1'],
  frce_level2_percent: ['Yearly allowance outside level 2', 'Kufiri vjetor jashtë nivelit 2'],
  frce_level2_minutes: [
    'Least time beyond level 2 that is a violation',
    'Koha më e shkurtër mbi nivelin 2 që përbën shkelje',
  ],
  frce_reference_incident_mw: ['Reference incident', 'Incidenti referent'],
  frce_incident_percent: [
    'FRCE limit, as a share of the reference incident',
    'Limiti i FRCE, si pjesë e incidentit referent',
  ],
  frce_incident_minutes: ['Longest time allowed beyond that share', 'Koha më e gjatë e lejuar mbi atë pjesë'],
  shortage_activation_minutes: ['Time to activate all reserve', 'Koha për aktivizimin e plotë të rezervës'],
  shortage_deviation_minutes: ['Longest agreed deviation', 'Devijimi më i gjatë i dakordësuar'],
  shortage_replacement_minutes: ['Time to find replacement energy', 'Koha për sigurimin e energjisë zëvendësuese'],
});
