'use server';

import { userMay } from '@/app/_lib/caller';
import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { discardUpload, mapUpload, requestSave } from '@/lib/market/uploads/decide-upload';
import { withdrawValues } from '@/lib/market/uploads/withdraw-values';
import { UPLOADS_PATH } from './area';
import { mappingOfForm } from './mapping-of-form';

export const saveAction = async (_: FormState, form: FormData) => submit(requestSave, form, () => ({}));

export const recheckAction = async (_: FormState, form: FormData) => submit(mapUpload, form, () => ({}));

export const mapAction = async (_: FormState, form: FormData) =>
  submit(mapUpload, { id: String(form.get('id')), mapping: mappingOfForm(form) }, () => ({}));

export const discardAction = async (_: FormState, form: FormData) =>
  submit(discardUpload, form, async () => ({
    redirect: UPLOADS_PATH[(await userMay('desk.read')) ? 'operator' : 'participant'],
  }));

export const withdrawAction = async (_: FormState, form: FormData) =>
  submit(withdrawValues, form, ({ id }) => ({ redirect: `/operator/uploads/${id}` }));
