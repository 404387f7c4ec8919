import { defineMessages } from '../../define-messages';
import { correct, decide, form, withdraw } from './form';
import { closed, files, refusal } from './refusals';

export { corrections } from './corrections';
export { cycle } from './cycle';

export const disputes = defineMessages({
  nav: {
    disputes: ['Disputes', 'Kundërshtimet'],
    cycle: ['Month’s close', 'Mbyllja e muajit'],
  },
  ...{ form, decide, withdraw, correct, closed, files, refusal },
  one: ['Dispute', 'Kundërshtimi'],
  title: ['Dispute no. {number}', 'Kundërshtimi nr. {number}'],
  lead: [
    'The parties’ objections to their statements, and OST’s decisions.',
    'Kundërshtimet e palëve ndaj pasqyrave dhe vendimet e OST.',
  ],
  ownLead: [
    'To dispute a statement, open it during its review period.',
    'Për të kundërshtuar një pasqyrë, hapeni brenda afatit të saj të shqyrtimit.',
  ],
  empty: ['No statement has been disputed.', 'Asnjë pasqyrë nuk është kundërshtuar.'],
  noMatch: ['No dispute matches these filters.', 'Asnjë kundërshtim nuk përputhet me këta filtra.'],
  openUntil: [
    'You can dispute this statement until the end of {day}.',
    'Këtë pasqyrë mund ta kundërshtoni deri në fund të datës {day}.',
  ],
  homeShare: ['Check your share in the group for {month}.', 'Kontrolloni pjesën tuaj në grup për {month}.'],
  asMember: [
    'You dispute your own values. {leader}, which settles for the group, is told that you do, but does not see the dispute.',
    'Ju kundërshtoni vlerat tuaja. {leader}, që shlyen për grupin, njoftohet për këtë, por nuk e sheh kundërshtimin.',
  ],
  shareEffect: [
    'The effect on a share assumes that the group stays long or short as it was.',
    'Ndikimi te pjesa e anëtarit llogaritet duke supozuar se grupi mbetet me tepricë ose me mungesë siç ishte.',
  ],
  status: {
    open: ['Open', 'I hapur'],
    upheld: ['Upheld', 'Pranuar'],
    partlyUpheld: ['Upheld in part', 'Pranuar pjesërisht'],
    rejected: ['Rejected', 'Refuzuar'],
    withdrawn: ['Withdrawn', 'Tërhequr'],
    toCorrect: ['Waits for its correction', 'Pret korrigjimin'],
  },
  waitsFor: { staff: ['Waits for OST', 'Pret OST'], party: ['OST wrote last', 'OST shkroi e fundit'] },
  correctedIn: ['Corrected in revision {revision}', 'Korrigjuar në rishikimin {revision}'],
  unchanged: ['Closed without a change of the disputed values', 'Mbyllur pa ndryshim të vlerave të kundërshtuara'],
  claimedEur: ['Claimed, EUR', 'Pretendimi, EUR'],
  withOwn: ['With your values', 'Me vlerat tuaja'],
  withTheirs: ['With the party’s values', 'Me vlerat e palës'],
  values: ['Disputed values', 'Vlerat e kundërshtuara'],
  input: ['Input', 'E dhëna'],
  toStatement: ['The statement', 'Pasqyra'],
  ost: ['OST', 'OST'],
  thread: {
    title: ['Grounds and messages', 'Arsyetimi dhe mesazhet'],
    message: ['Message', 'Mesazhi'],
    send: ['Send the message', 'Dërgo mesazhin'],
  },
  notice: {
    opened: ['{party} disputes its statement for {month}', '{party} kundërshton pasqyrën për {month}'],
    written: ['{party} has written in dispute no. {number}', '{party} shkroi te kundërshtimi nr. {number}'],
    withdrawn: ['{party} has withdrawn dispute no. {number}', '{party} e tërhoqi kundërshtimin nr. {number}'],
    received: [
      'OST has received your dispute no. {number}, for {month}',
      'OST e mori kundërshtimin tuaj nr. {number}, për {month}',
    ],
    answered: [
      'OST has written in your dispute no. {number}, for {month}',
      'OST shkroi te kundërshtimi juaj nr. {number}, për {month}',
    ],
    upheld: [
      'OST has upheld your dispute no. {number}, for {month}',
      'OST e pranoi kundërshtimin tuaj nr. {number}, për {month}',
    ],
    partlyUpheld: [
      'OST has upheld part of your dispute no. {number}, for {month}',
      'OST e pranoi pjesërisht kundërshtimin tuaj nr. {number}, për {month}',
    ],
    rejected: [
      'OST has rejected your dispute no. {number}, for {month}',
      'OST e refuzoi kundërshtimin tuaj nr. {number}, për {month}',
    ],
    unchanged: [
      'OST has closed your upheld dispute no. {number}, for {month}, without changing the disputed values',
      'OST e mbylli kundërshtimin tuaj të pranuar nr. {number}, për {month}, pa ndryshuar vlerat e kundërshtuara',
    ],
    memberOpened: [
      '{party}, a member of your group, disputes its share for {month}',
      '{party}, anëtar i grupit tuaj, kundërshton pjesën e vet për {month}',
    ],
    memberUpheld: [
      'OST has upheld a dispute of {party}, so your group’s statement for {month} will be corrected',
      'OST pranoi një kundërshtim të {party}, prandaj pasqyra e grupit tuaj për {month} do të korrigjohet',
    ],
  },
  approval: {
    ask: ['Ask for approval', 'Kërko miratimin'],
    asked: ['Asked: {names}.', 'Iu kërkua: {names}.'],
    notice: [
      '{name} asks you to review and publish the run of {month}',
      '{name} ju kërkon të shqyrtoni dhe të publikoni llogaritjen për {month}',
    ],
    off: [
      '{name} switched off the second approval of runs and invoices from {day}',
      '{name} çaktivizoi miratimin e dytë të llogaritjeve dhe të faturave nga data {day}',
    ],
    samePerson: [
      'You prepared this, so a second member of staff must approve it: {names}.',
      'Këtë e përgatitët ju, prandaj duhet ta miratojë një punonjës i dytë: {names}.',
    ],
    alone: [
      'You prepared this, so a second member of staff must approve it, and there is none yet. An administrator can invite one under Users, as an administrator or for settlement, or set “A second member of staff publishes a run and issues invoices” to No from today under Parameters.',
      'Këtë e përgatitët ju, prandaj duhet ta miratojë një punonjës i dytë, por ende nuk ka një të tillë. Administratori mund ta ftojë te Përdoruesit, si administrator ose për llogaritjet, ose te Parametrat ta vendosë “Një punonjës i dytë publikon llogaritjen dhe lëshon faturat” në Jo duke filluar nga sot.',
    ],
  },
});

export const disputeActions = defineMessages({
  openDispute: ['Disputed a statement', 'Kundërshtoi një pasqyrë'],
  writeInDispute: ['Wrote in a dispute', 'Shkroi te një kundërshtim'],
  answerDispute: ['Answered in a dispute', 'U përgjigj te një kundërshtim'],
  withdrawDispute: ['Withdrew a dispute', 'Tërhoqi një kundërshtim'],
  decideDispute: ['Decided a dispute', 'Mori vendim për një kundërshtim'],
  closeUnchanged: ['Closed an upheld dispute without a change', 'Mbylli pa ndryshim një kundërshtim të pranuar'],
  correctReadings: ['Corrected disputed readings', 'Korrigjoi matjet e kundërshtuara'],
  askRunApproval: ['Asked for a run’s approval', 'Kërkoi miratimin e një llogaritjeje'],
  remindOfDeadlines: ['Reminded of the month’s deadlines', 'Kujtoi afatet e muajit'],
});

export const disputeParameters = defineMessages({
  second_approval: [
    'A second member of staff publishes a run and issues invoices',
    'Një punonjës i dytë publikon llogaritjen dhe lëshon faturat',
  ],
});
