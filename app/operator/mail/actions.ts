'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { resendMail } from '@/lib/market/notices/outbox';

export async function resendMailAction(_: FormState, form: FormData) {
  return submit(resendMail, form, () => ({}));
}
