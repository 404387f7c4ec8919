'use server';

import { submit, type Outcome } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { markNoticesRead, openNotice, setMailPreferences } from '@/lib/market/notices/inbox';

export async function openNoticeAction(form: FormData): Promise<void> {
  await submit(openNotice, form, ({ href }): Outcome => (href ? { redirect: href } : {}));
}

export async function markReadAction(_: FormState, form: FormData) {
  return submit(markNoticesRead, form, () => ({}));
}

export async function setPreferencesAction(_: FormState, form: FormData) {
  return submit(setMailPreferences, form);
}
