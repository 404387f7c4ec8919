import { describeCause } from '@/components/corrections/describe-cause';
import { comparedColumns, Difference, NetsCompared } from '@/components/corrections/difference';
import { periodPath } from '@/components/statements/view';
import { ButtonLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Pager } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Aside, Table } from '@/components/ui/table';
import { dayAt } from '@/lib/engine/time/market-time';
import { compareStatement, type StatementComparison } from '@/lib/market/corrections/compare-statement';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { load } from '../_lib/caller';
import { addressOf, type RouteProps } from '../_lib/page-props';
import type { StatementArea } from './area';

type Row = StatementComparison['periods']['items'][number];

export const changesPage = (area: StatementArea) =>
  async function ChangesPage(props: RouteProps<'id'>) {
    const language = await getLanguage();
    const { t, format } = language;
    const { id } = await props.params;
    const base = `${area}/statements`;
    const address = await addressOf(`${base}/${id}/changes`, props);
    const comparison = await load(compareStatement, { ...address.query, id });
    const { party, month, revision, earlier, periods, sources, runId } = comparison;
    const own = area === '/portal';
    const [oldName, newName] = [earlier.revision, revision].map((each) =>
      each ? t('settlement.run.revision', { revision: each }) : t('settlement.run.draft'),
    );
    const ofAll = area === '/operator' ? `/operator/months/${month}/runs/${runId}` : `${base}/revisions/${runId}`;

    function sourceOf(version: number | null) {
      const source = sources.find((each) => each.version === version);
      if (!source?.savedAt) return null;
      const text = t('statements.inputs.version', { version: String(version), time: format.instant(source.savedAt) });
      return <Aside>{area === '/operator' ? <Link href={`/operator/uploads/${source.id}`}>{text}</Link> : text}</Aside>;
    }

    return (
      <>
        <PageHeader
          title={t('corrections.against', { revision: String(earlier.revision) })}
          lead={t(comparison.kind === 'share' ? 'corrections.shareLead' : 'corrections.lead')}
          trail={[
            { href: base, label: t('site.nav.statements') },
            { href: `${base}/${id}`, label: own ? format.month(month) : `${party.name}, ${format.month(month)}` },
          ]}
          actions={
            <>
              {earlier.id && <ButtonLink href={`${base}/${earlier.id}`}>{oldName}</ButtonLink>}
              {!own && <ButtonLink href={ofAll}>{t('corrections.allParties')}</ButtonLink>}
            </>
          }
        />
        <NetsCompared
          before={{ label: oldName!, net: comparison.netBefore }}
          after={{ label: newName!, net: comparison.netAfter }}
          differenceEur={comparison.differenceEur}
          own={own}
        />
        <Card title={t('corrections.periods', { count: periods.total })} lead={t('corrections.rounding')} flush>
          <Table
            caption={t('statements.periods')}
            rows={periods.items}
            empty={t('corrections.same')}
            columns={[
              {
                heading: t('common.period'),
                cell: (row) => (
                  <Link href={periodPath(`${base}/${row.after ? id : earlier.id}`, (row.after ?? row.before)!.index)}>
                    <span className="whitespace-nowrap">{format.day(dayAt(row.start))},</span>{' '}
                    <span className="whitespace-nowrap">{format.period(row.start, row.minutes)}</span>
                  </Link>
                ),
              },
              {
                heading: t('corrections.causes'),
                cell: ({ causes }) => (
                  <ul className="min-w-56 space-y-1 tabular-nums">
                    {causes.map((cause, index) => (
                      <li key={index}>
                        {describeCause(cause, language)}
                        {sourceOf(cause.version)}
                      </li>
                    ))}
                  </ul>
                ),
              },
              ...comparedColumns<Row>(language, own),
              {
                heading: t('corrections.differenceEur'),
                numeric: true,
                cell: ({ differenceEur }) => <Difference eur={differenceEur} own={own} />,
              },
            ]}
          />
          <Pager address={address} page={periods} />
        </Card>
      </>
    );
  };
