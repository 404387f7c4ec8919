'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { decideHoliday, settleEid } from '@/lib/market/rules/decide-holiday';

export async function decideHolidayAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(decideHoliday, form);
}

export async function settleEidAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(settleEid, form);
}
