import { defineMessages } from '../../define-messages';
import { annex } from './annex';
import { apply } from './apply';
import { fieldLabels } from './fields';
import { files, form, sign } from './forms';
import { mail } from './mail';
import { own, register } from './own';
import { refusal } from './refusals';
import { review } from './review';

export const applications = defineMessages({
  annex,
  apply,
  field: fieldLabels,
  files,
  form,
  mail,
  own,
  refusal,
  register,
  review,
  sign,
});

export const applicationActions = defineMessages({
  startApplication: ['Started an application', 'Nisi një aplikim'],
  attachToApplication: ['Attached a file to an application', 'Bashkëngjiti një skedar në një aplikim'],
  detachFromApplication: ['Removed a file from an application', 'Hoqi një skedar nga një aplikim'],
  submitApplication: ['Signed and sent an application', 'Nënshkroi dhe dërgoi një aplikim'],
  withdrawApplication: ['Withdrew an application', 'Tërhoqi një aplikim'],
  returnApplication: ['Asked for changes to an application', 'Kërkoi ndryshime në një aplikim'],
  refuseApplication: ['Refused an application', 'Refuzoi një aplikim'],
  countersignApplication: ['Countersigned an application', 'Kundërnënshkroi një aplikim'],
  attachSignedCopy: ['Attached a signed copy of an annex', 'Bashkëngjiti një kopje të nënshkruar të një aneksi'],
});
