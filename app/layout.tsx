import '@fontsource-variable/inter/index.css';
import './globals.css';
import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { WordsProvider } from '@/components/ui/words';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export const dynamic = 'force-dynamic';

export async function generateMetadata(): Promise<Metadata> {
  const name = `OST · ${(await getLanguage()).t('common.portal')}`;
  return { title: { default: name, template: `%s · ${name}` } };
}

export default async function RootLayout({ children }: { children: ReactNode }) {
  const { locale, t } = await getLanguage();
  const words = {
    locale,
    refused: t('common.refusal.title'),
    marked: t('common.refusal.marked'),
    fault: t('common.refusal.fault'),
    optional: t('common.optional'),
    choose: t('common.choose'),
    cancel: t('common.cancel'),
    close: t('common.close'),
    retry: t('site.error.retry'),
    faultTitle: t('site.error.fault'),
  };
  return (
    <html lang={locale}>
      <body>
        <a href="#main" className="link sr-only bg-white focus:not-sr-only focus:absolute focus:z-50 focus:p-3">
          {t('site.skip')}
        </a>
        <WordsProvider words={words}>{children}</WordsProvider>
      </body>
    </html>
  );
}
