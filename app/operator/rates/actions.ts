'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { enterRate } from '@/lib/market/registers/rates';

export async function enterRateAction(_: FormState, form: FormData) {
  return submit(enterRate, form);
}
