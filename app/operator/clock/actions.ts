'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { moveClock } from '@/lib/market/installation/installation';

export async function moveClockAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(moveClock, form, (_result, { t }) => ({ notice: t('rules.clock.moved') }));
}
