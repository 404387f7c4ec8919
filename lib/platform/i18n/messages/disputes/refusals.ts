import { defineMessages } from '../../define-messages';

export const closed = defineMessages({
  notYet: [
    'This figure is not published, so it cannot be disputed yet. The statement is due on {day}.',
    'Kjo shifër nuk është publikuar, prandaj nuk mund të kundërshtohet ende. Pasqyra pritet më {day}.',
  ],
  replaced: [
    'Revision {revision} has replaced this statement. Only the latest can be disputed, within its own review period.',
    'Këtë pasqyrë e ka zëvendësuar rishikimi {revision}. Kundërshtohet vetëm i fundit, brenda afatit të vet.',
  ],
  over: [
    'The review period ended on {day}. Volumes and amounts can be disputed only within it.',
    'Afati i shqyrtimit mbaroi më {day}. Vëllimet dhe vlerat kundërshtohen vetëm brenda tij.',
  ],
  viewer: [
    'A viewer cannot send a dispute. Ask a trader or an administrator of your company.',
    'Vëzhguesi nuk mund të dërgojë kundërshtim. Drejtojuni një tregtari ose administratori të shoqërisë suaj.',
  ],
  toLatest: ['Open the latest', 'Hap të fundit'],
});

export const refusal = defineMessages({
  noClaims: ['Give your own value for at least one period.', 'Jepni vlerën tuaj për të paktën një periudhë.'],
  noDifference: ['Your values are those of the statement.', 'Vlerat tuaja janë të njëjta me ato të pasqyrës.'],
  tooManyClaims: ['A dispute holds at most {limit} values.', 'Një kundërshtim mban të shumtën {limit} vlera.'],
  notInStatement: [
    '{time}: this value is no part of your statement.',
    '{time}: kjo vlerë nuk është pjesë e pasqyrës suaj.',
  ],
  twice: ['{time}: this value is given twice.', '{time}: kjo vlerë është dhënë dy herë.'],
  negative: ['{time}: an energy cannot be negative.', '{time}: energjia nuk mund të jetë negative.'],
  pending: [
    '{time}: dispute no. {number} already covers this value. Write there, or withdraw it first.',
    '{time}: këtë vlerë e mbulon tashmë kundërshtimi nr. {number}. Shkruani atje ose tërhiqeni më parë.',
  ],
  tooMany: ['A statement takes at most {limit} disputes.', 'Për një pasqyrë pranohen të shumtën {limit} kundërshtime.'],
  tooManyMessages: [
    'Each side can write at most {limit} messages.',
    'Secila anë mund të shkruajë të shumtën {limit} mesazhe.',
  ],
  closed: ['This dispute is closed.', 'Ky kundërshtim është mbyllur.'],
  notWaiting: ['This dispute does not wait for a correction.', 'Ky kundërshtim nuk është në pritje të korrigjimit.'],
  notUpheld: [
    'Readings are corrected here only for an upheld dispute.',
    'Këtu matjet korrigjohen vetëm për një kundërshtim të pranuar.',
  ],
  notDisputed: [
    '{time}: this is not a disputed reading of a registered point, or it is given twice.',
    '{time}: kjo nuk është matje e kundërshtuar e një pike të regjistruar, ose është dhënë dy herë.',
  ],
  savedAlready: ['The stored readings already have these values.', 'Matjet e ruajtura i kanë tashmë këto vlera.'],
});

export const files = defineMessages({
  label: ['Attachments', 'Dokumente bashkëlidhur'],
  hint: [
    'Up to {count} files, {limit} MiB together: PDF, PNG, JPEG, CSV, TXT, XLSX or XML.',
    'Deri në {count} skedarë, {limit} MiB së bashku: PDF, PNG, JPEG, CSV, TXT, XLSX ose XML.',
  ],
  tooLarge: ['The files may have {limit} MiB together.', 'Skedarët mund të kenë së bashku deri në {limit} MiB.'],
  tooMany: [
    'Send at most {limit} files at a time, and {all} in one dispute.',
    'Dërgoni të shumtën {limit} skedarë njëherësh dhe {all} në një kundërshtim.',
  ],
  wrongType: [
    '{name} is not a PDF, PNG, JPEG, CSV, TXT, XLSX or XML file.',
    '{name} nuk është skedar PDF, PNG, JPEG, CSV, TXT, XLSX ose XML.',
  ],
  lost: ['That did not reach the portal whole. Try again.', 'Kërkesa nuk mbërriti e plotë në portal. Provoni sërish.'],
});
