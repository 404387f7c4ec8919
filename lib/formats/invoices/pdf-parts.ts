import type { Language } from '@/lib/platform/i18n/translator';
import { columns, type StyledText } from '../pdf/blocks';
import { COLOUR, type Pdf } from '../pdf/page';
import type { Frame } from '../pdf/write-pdf';
import type { InvoiceSide } from './invoice-data';
import { identityOf } from './wording';

export const frameOf = (title: string, date: Date, stamp: string, { t, locale }: Language): Frame => ({
  ...{ title, issuer: t('documents.issuer'), locale, date, stamp, footer: title },
  pageNumber: (page, pages) => t('documents.page', { page: `${page}`, pages: `${pages}` }),
});

export function drawSides(pdf: Pdf, sides: [role: string, side: InvoiceSide][], language: Language): void {
  columns(
    pdf,
    sides.map(([role, side]): StyledText[] => [
      { text: role, size: 8, colour: COLOUR.muted },
      { text: side.name, font: 'bold', size: 10 },
      ...identityOf(side, language).map((text) => ({ text })),
    ]),
  );
}
