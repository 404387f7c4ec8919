'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { countersignApplication, refuseApplication, returnApplication } from '@/lib/market/applications/decide';

export async function returnAction(_: FormState, form: FormData) {
  return submit(returnApplication, form);
}

export async function refuseAction(_: FormState, form: FormData) {
  return submit(refuseApplication, form);
}

export async function countersignAction(_: FormState, form: FormData) {
  return submit(countersignApplication, form);
}
