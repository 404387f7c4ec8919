'use server';

import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import { signIn, type SignInRefused } from '@/app/_lib/auth';
import { getSessionId } from '@/app/_lib/caller';
import { getPortal } from '@/app/_lib/portal';
import { refusedState } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { finishSignIn } from '@/lib/market/access/finish-sign-in';
import { isRefusal } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function signInAction(_: FormState, form: FormData): Promise<FormState> {
  try {
    await signIn('credentials', { email: form.get('email'), password: form.get('password'), redirect: false });
  } catch (error) {
    const { refusal } = error as Partial<SignInRefused>;
    if (!refusal) throw error;
    return refusedState(refusal.reasons, await getLanguage());
  }
  // That page asks for the code, or sends a signed-in user on to the home of their area.
  redirect('/sign-in');
}

export async function finishSignInAction(_: FormState, form: FormData): Promise<FormState> {
  try {
    await finishSignIn(await getPortal(), await getSessionId(), String(form.get('code') ?? ''));
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return refusedState(error.reasons, await getLanguage());
  }
  revalidatePath('/', 'layout');
  redirect('/sign-in');
}
