import type { Language } from '@/lib/platform/i18n/translator';
import { writePdf } from '../pdf/write-pdf';
import { drawAppendix, drawServicePeriods } from './pdf-appendix';
import { drawDailyTotals, drawExchangeShare, drawMembers, drawMethod, drawServices } from './pdf-details';
import { drawDeadlines, drawHead, drawResult } from './pdf-summary';
import type { StatementData } from './statement-data';
import { inLanguage } from './statement-wording';

const SECTIONS = [
  drawHead,
  drawResult,
  drawDeadlines,
  drawMembers,
  drawServices,
  drawExchangeShare,
  drawDailyTotals,
  drawMethod,
  drawAppendix,
  drawServicePeriods,
];

/** The statement for an accountant. The same data gives the same bytes. */
export function statementPdf(data: StatementData, language: Language): Promise<Uint8Array> {
  const statement = inLanguage(data, language);
  const { t, words, locale } = statement;
  const frame = {
    title: `${words.title} · ${data.party.name} · ${words.subtitle}`,
    issuer: t('documents.issuer'),
    locale,
    date: new Date(data.publishedAt ?? data.calculatedAt),
    stamp: words.stamp,
    footer: [words.title, data.party.code, words.subtitle, t('documents.notInvoice')].join(' · '),
    pageNumber: (page: number, pages: number) => t('documents.page', { page: `${page}`, pages: `${pages}` }),
  };
  return writePdf(frame, (pdf) => SECTIONS.forEach((draw) => draw(pdf, statement)));
}
