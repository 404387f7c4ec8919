import type { QuarterFigures } from '@/lib/engine/control/report';
import type { Language } from '@/lib/platform/i18n/translator';
import type { TextTable } from '../calc/calculation';
import { heading, note, panel, paragraph, title } from '../pdf/blocks';
import type { Pdf } from '../pdf/page';
import { figure, label, table } from '../pdf/table';
import { writePdf } from '../pdf/write-pdf';
import { basisText, gapsTable, periodsTable, quarterName, scopeName, violationsTable } from './wording';

interface Issue {
  revision: number;
  issuedAt: Date;
  stamp: string;
}

const draw = (pdf: Pdf, { headings, labels, rows }: TextTable): void =>
  table(
    pdf,
    headings.map((text, index) => (index < labels ? label(text) : figure(text))),
    rows.map((cells) => ({ cells })),
  );

/** RES 4.2, 14.7: the block monitor's quarterly report. */
export function controlReportPdf(figures: QuarterFigures, issue: Issue, language: Language): Promise<Uint8Array> {
  const { t, format, locale } = language;
  const name = `${t('control.report.title')}, ${quarterName(figures.quarter, language)}`;
  const pageNumber = (page: number, pages: number) => t('documents.page', { page: `${page}`, pages: `${pages}` });
  const frame = { title: name, issuer: t('documents.issuer'), locale, date: issue.issuedAt, stamp: issue.stamp };

  return writePdf({ ...frame, footer: name, pageNumber }, (pdf) => {
    title(pdf, name, t('control.report.issued', { revision: issue.revision, time: format.instant(issue.issuedAt) }));
    if (figures.interim)
      panel(pdf, [{ text: t('control.report.interim', { time: format.instant(figures.until) }) }], 'warning');
    paragraph(pdf, t('control.report.lead'));
    note(pdf, t('control.gaps.lead'));

    for (const scope of figures.scopes) {
      const { targets, allowances, gaps, gapCount } = scope;
      heading(pdf, scopeName(scope, language));
      paragraph(pdf, basisText(scope, language));
      if (targets) {
        const columns = (['mw', 'above', 'allowed', 'projected'] as const).map((each) =>
          figure(t(`control.year.${each}`)),
        );
        const rows = [targets.level1Mw, targets.level2Mw].map((mw, index) => {
          const each = allowances?.[index];
          const counts = [each?.above, each?.allowed, each?.projected].map((n) =>
            n === undefined ? '–' : format.number(n),
          );
          const standing = t(`control.year.${each?.standing ?? 'unknown'}`);
          return { cells: [t('control.level', { level: index + 1 }), standing, format.number(mw, 3), ...counts] };
        });
        table(pdf, [label(''), label(t('common.status')), ...columns], rows);
      }
      draw(pdf, periodsTable(scope, figures.quarter, language));
      note(pdf, t('control.gaps.count', { count: gapCount, shown: gaps.length }));
      if (gapCount > 0) draw(pdf, gapsTable(gaps, language));
    }

    heading(pdf, t('control.violations.title'));
    if (!figures.scopes[0]?.targets) paragraph(pdf, t('control.violations.untested'));
    if (figures.violations.length === 0) paragraph(pdf, t('control.violations.none'));
    else draw(pdf, violationsTable(figures.violations, language));
  });
}
