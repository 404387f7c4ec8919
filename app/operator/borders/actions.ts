'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import {
  addBorder,
  addHomeOperator,
  changeBorderDates,
  editOperator,
  setBorderTerms,
} from '@/lib/market/borders/change-borders';

const withHorizons = <Input>(form: FormData) =>
  ({ ...Object.fromEntries(form), horizons: form.getAll('horizons') }) as Input;

export async function addHomeOperatorAction(_: FormState, form: FormData) {
  return submit(addHomeOperator, form);
}

export async function editOperatorAction(_: FormState, form: FormData) {
  return submit(editOperator, form);
}

export async function addBorderAction(_: FormState, form: FormData) {
  return submit(addBorder, withHorizons<Parameters<typeof addBorder>[1]>(form));
}

export async function changeBorderDatesAction(_: FormState, form: FormData) {
  return submit(changeBorderDates, form);
}

export async function setBorderTermsAction(_: FormState, form: FormData) {
  return submit(setBorderTerms, withHorizons<Parameters<typeof setBorderTerms>[1]>(form));
}
