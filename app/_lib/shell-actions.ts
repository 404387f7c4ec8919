'use server';

import { cookies } from 'next/headers';
import { redirect } from 'next/navigation';
import { signOut } from '@/lib/market/access/sign-in';
import { isLocale, LOCALE_COOKIE } from '@/lib/platform/i18n/locale';
import { signOut as dropCookie } from './auth';
import { getCaller } from './caller';
import { cookieOptions } from './cookie-options';

const YEAR_SECONDS = 365 * 24 * 3600;

export async function chooseLanguageAction(form: FormData): Promise<void> {
  const locale = form.get('locale');
  if (isLocale(locale)) (await cookies()).set(LOCALE_COOKIE, locale, await cookieOptions(YEAR_SECONDS));
}

export async function signOutAction(): Promise<void> {
  const caller = await getCaller();
  if (caller.actor.kind === 'user') await signOut(caller, {});
  await dropCookie({ redirect: false });
  redirect('/sign-in');
}
