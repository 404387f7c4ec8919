'use server';

import { headers } from 'next/headers';
import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { requestPasswordReset, RESET_MINUTES } from '@/lib/market/access/request-password-reset';

export async function requestPasswordResetAction(_: FormState, form: FormData): Promise<FormState> {
  const address = (await headers()).get('x-forwarded-for') ?? 'unknown';
  return submit(requestPasswordReset, { email: String(form.get('email') ?? ''), address }, (_result, { t }) => ({
    notice: t('people.reset.sent', { minutes: RESET_MINUTES }),
  }));
}
