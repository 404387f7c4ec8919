'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { retryJob, setJobAside } from '@/lib/market/operations/failed-jobs';

export async function retryJobAction(_: FormState, form: FormData) {
  return submit(retryJob, form, () => ({}));
}

export async function setJobAsideAction(_: FormState, form: FormData) {
  return submit(setJobAside, form, () => ({}));
}
