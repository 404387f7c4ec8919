'use server';

import { redirect } from 'next/navigation';
import { signIn, type SignInRefused } from '@/app/_lib/auth';
import { refusedState } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function signInAction(_: FormState, form: FormData): Promise<FormState> {
  try {
    await signIn('credentials', { email: form.get('email'), password: form.get('password'), redirect: false });
  } catch (error) {
    const { refusal } = error as Partial<SignInRefused>;
    if (!refusal) throw error;
    return refusedState(refusal.reasons, await getLanguage());
  }
  // That page sends a signed-in user on to the home of their area.
  redirect('/sign-in');
}
