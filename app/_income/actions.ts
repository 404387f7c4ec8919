'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { recordIncomeUse } from '@/lib/market/income/record-use';

export async function recordIncomeUseAction(_: FormState, form: FormData) {
  return submit(recordIncomeUse, form);
}
