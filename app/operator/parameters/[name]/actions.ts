'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { setParameter } from '@/lib/market/rules/set-parameter';

export async function setParameterAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(setParameter, form);
}
