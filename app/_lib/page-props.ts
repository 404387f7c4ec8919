import type { Metadata } from 'next';
import type { Address } from '@/components/ui/address';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { MessageKey } from '@/lib/platform/i18n/translator';

export interface RouteProps<Param extends string = never> {
  params: Promise<Record<Param, string>>;
  searchParams: Promise<Record<string, string | string[] | undefined>>;
}

/** The page's own address, with the state that its lists and tabs keep there. */
export async function addressOf(path: string, { searchParams }: Pick<RouteProps, 'searchParams'>): Promise<Address> {
  const entries = Object.entries(await searchParams).map(([name, value]) => [name, [value].flat()[0] || undefined]);
  return { path, query: Object.fromEntries(entries) };
}

/** `export const generateMetadata = titled('…')` */
export const titled = (key: MessageKey) => async (): Promise<Metadata> => ({ title: (await getLanguage()).t(key) });
