'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { addProfile, removeShape, renameProfile, saveShape } from '@/lib/market/registers/change-profiles';

export async function addProfileAction(_: FormState, form: FormData) {
  return submit(addProfile, form, ({ id }) => ({ redirect: `/operator/profiles/${id}` }));
}

export async function renameProfileAction(_: FormState, form: FormData) {
  return submit(renameProfile, form);
}

export async function saveShapeAction(_: FormState, form: FormData) {
  return submit(saveShape, form);
}

export async function removeShapeAction(_: FormState, form: FormData) {
  return submit(removeShape, form);
}
