import type { Timing } from '@/lib/engine/insight/deadlines';
import { reportTable, type ColumnOf, type ReportCell } from '@/lib/formats/report/report';
import { describeArticle } from '@/lib/formats/terms';
import type { DeadlineReview } from '@/lib/market/oversight/deadline-review';
import { DUTIES, type Duty } from '@/lib/market/oversight/duties';
import type { Language } from '@/lib/platform/i18n/translator';
import { describeLines, entryColumns } from './audit';
import { link } from './parts';

const TONES: Record<Timing, ReportCell['tone']> = {
  noDeadline: 'neutral',
  onTime: 'good',
  open: 'neutral',
  late: 'bad',
  overdue: 'bad',
};

function recordOf({ kind, month, id, doneOn }: Duty): string | null {
  switch (kind) {
    case 'report':
      return doneOn && link('/regulator/statements', { month, revision: '1' });
    case 'invoices':
      return doneOn && link('/regulator/invoices', { month });
    case 'dispute':
      return `/regulator/disputes/${id}`;
    case 'netting':
      return doneOn && `/regulator/invoices/netting/${id}`;
    case 'payment':
      return `/regulator/invoices/${id}`;
    case 'offer':
      return '/regulator/offers';
  }
}

export function deadlineTables(review: DeadlineReview, language: Language) {
  const { t } = language;
  const about = (name: 'kinds' | 'duties' | 'interventions') => ({
    name,
    title: t(`insight.deadlines.${name}.title`),
    lead: t(`insight.deadlines.${name}.lead`),
    empty: t('insight.nothing'),
  });
  const duty: ColumnOf<Pick<Duty, 'kind'>> = {
    heading: t('insight.deadlines.duty'),
    kind: 'text',
    value: ({ kind }) => t(`insight.deadlines.kind.${kind}`),
  };
  const counts = (['onTime', 'late', 'overdue', 'open', 'noDeadline'] as const).map(
    (timing): ColumnOf<Record<Timing, number>> => ({
      heading: t(`insight.deadlines.timing.${timing}`),
      kind: 'count',
      value: (row) => row[timing],
      total: review.totals[timing],
    }),
  );
  return {
    duties: reportTable(about('duties'), review.duties, [
      { ...duty, href: recordOf, note: ({ party, reference }) => [party, reference].filter(Boolean).join(', ') },
      { heading: t('common.month'), kind: 'month', value: (row) => row.month },
      { heading: t('insight.deadlines.due'), kind: 'day', value: (row) => row.due },
      { heading: t('insight.deadlines.done'), kind: 'day', value: (row) => row.doneOn },
      {
        heading: t('common.status'),
        kind: 'text',
        value: ({ timing }) => t(`insight.deadlines.timing.${timing}`),
        tone: ({ timing }) => TONES[timing],
        note: (row) => row.excuse,
        noteHeading: t('oversight.audit.grounds'),
      },
      { heading: t('insight.deadlines.daysLate'), kind: 'count', value: (row) => row.daysLate || null },
    ]),
    kinds: reportTable(about('kinds'), review.kinds, [
      { ...duty, note: ({ kind }) => describeArticle(DUTIES[kind], language), noteHeading: t('rules.article') },
      ...counts,
    ]),
    interventions: reportTable(
      about('interventions'),
      describeLines(review.interventions, language),
      entryColumns(language),
    ),
  };
}
