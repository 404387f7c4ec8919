import { Link } from '@/components/ui/link';
import { Badge, type Tone } from '@/components/ui/status';
import { Aside, Table } from '@/components/ui/table';
import type { listMonths, MonthStage, RunView } from '@/lib/market/settlement/read-runs';
import { getLanguage } from '@/lib/platform/i18n/request-language';

type Stage = MonthStage | RunView['stage'];

const TONES: Record<Stage, Tone> = {
  current: 'neutral',
  open: 'warn',
  inReview: 'info',
  queued: 'info',
  calculated: 'info',
  failed: 'bad',
  published: 'good',
};

export async function StageBadge({ stage }: { stage: Stage }) {
  return <Badge tone={TONES[stage]}>{(await getLanguage()).t(`settlement.stage.${stage}`)}</Badge>;
}

export async function MonthsTable({ months }: { months: Awaited<ReturnType<typeof listMonths>> }) {
  const { t, format } = await getLanguage();
  const total = (side: 'debit' | 'credit') => (row: (typeof months)[number]) => {
    const totals = (row.draft ?? row.published)?.review?.totals;
    return totals ? format.number(totals[side], 2) : '–';
  };
  return (
    <Table
      caption={t('site.nav.months')}
      rows={months}
      columns={[
        {
          heading: t('common.month'),
          cell: ({ month }) => (
            <Link
              href={`/operator/months/${month}`}
              className="link inline-block whitespace-nowrap first-letter:uppercase"
            >
              {format.month(month)}
            </Link>
          ),
        },
        {
          heading: t('common.status'),
          cell: ({ stage, published }) => (
            <>
              <StageBadge stage={stage} />
              {published?.revision && published.revision > 1 && (
                <Aside>{t('settlement.run.revision', { revision: published.revision })}</Aside>
              )}
            </>
          ),
        },
        { heading: t('settlement.months.due'), cell: ({ calendar }) => format.day(calendar.report) },
        { heading: `${t('settlement.run.partiesPay')}, EUR`, numeric: true, cell: total('debit') },
        { heading: `${t('settlement.run.partiesReceive')}, EUR`, numeric: true, cell: total('credit') },
      ]}
    />
  );
}
