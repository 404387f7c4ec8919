import { defineMessages } from '../../define-messages';
import { fieldLabels } from './fields';
import { files, form, sign } from './forms';
import { refusal } from './refusals';

export const applications = defineMessages({ field: fieldLabels, files, form, refusal, sign });

export const applicationActions = defineMessages({
  attachSignedCopy: ['Attached a signed copy of an annex', 'Bashkëngjiti një kopje të nënshkruar të një aneksi'],
});
