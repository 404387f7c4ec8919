import { cookies, headers } from 'next/headers';
import { isLocale, LOCALE_COOKIE, preferredLocale } from './locale';
import { language, type Language } from './translator';

/** The reader's own choice, else the browser's, else Albanian. */
export async function getLanguage(): Promise<Language> {
  const chosen = (await cookies()).get(LOCALE_COOKIE)?.value;
  return language(isLocale(chosen) ? chosen : preferredLocale((await headers()).get('accept-language'), 'sq'));
}
