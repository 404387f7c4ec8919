export const LOCALES = ['sq', 'en'] as const;
export type Locale = (typeof LOCALES)[number];

export const LOCALE_COOKIE = 'ost-locale';

export const isLocale = (text: unknown): text is Locale => LOCALES.some((locale) => locale === text);

/** The first of our languages that an Accept-Language header names. */
export function preferredLocale(acceptLanguage: string | null, fallback: Locale): Locale {
  const languages = (acceptLanguage ?? '').split(',').map((entry) => entry.trim().slice(0, 2).toLowerCase());
  return languages.find(isLocale) ?? fallback;
}
