import { load } from '@/app/_lib/caller';
import { addressOf, type RouteProps } from '@/app/_lib/page-props';
import { MonthStepper } from '@/components/capacity/parts';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Tabs } from '@/components/ui/list-controls';
import { PageHeader } from '@/components/ui/page-header';
import { Badge, Empty, Notice } from '@/components/ui/status';
import { Aside, Table, type Column } from '@/components/ui/table';
import { sumTotals, VOLUMES, type ReserveTotals } from '@/lib/engine/balancing/statements';
import { editionText, SUMMED, whoPays } from '@/lib/formats/balancing/statement-wording';
import { groupBy } from '@/lib/formats/group-by';
import { listReserveStatements, type ReserveMonth } from '@/lib/market/balancing/read-statements';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { DeskNotice, GapsNotice } from './desk-notice';
import { type ReserveArea } from './parts';
import { YearCard } from './year-card';

type Row = ReserveMonth['statements'][number];

async function RequesterCard({ path, view, rows }: { path: string; view: ReserveMonth; rows: Row[] }) {
  const language = await getLanguage();
  const { t, format } = language;
  const { month, run, revisions, readerId, comparedWith } = view;
  const title = t('balancing.requestedBy', { requester: rows[0]!.requester.name });
  const totals = sumTotals(rows.map((row) => row.totals));
  const edition = run ? `?revision=${run.revision}` : revisions > 0 ? '?revision=now' : '';
  const figure = (heading: string, name: keyof ReserveTotals, places: number): Column<Row> => ({
    heading,
    numeric: true,
    cell: (row) => format.number(row.totals[name], places),
    total: format.number(totals[name], places),
  });
  return (
    <Card flush title={title} lead={t('balancing.sign')}>
      <Table
        caption={title}
        rows={rows}
        columns={[
          {
            heading: t('balancing.provider'),
            total: t('common.total'),
            cell: (row) => (
              <>
                <Link href={`${path}/${month}/${row.key}${edition}`}>{row.provider.name}</Link>
                <Aside>{whoPays(row, language, readerId)}</Aside>
              </>
            ),
          },
          ...VOLUMES.map((name) => figure(t(`balancing.figure.${name}`), name, 3)),
          ...SUMMED.map((name) => figure(`${t(`balancing.total.${name}`)} (EUR)`, name, 2)),
          comparedWith !== null && {
            heading: `${t('balancing.edition.difference', { revision: String(comparedWith) })} (EUR)`,
            numeric: true,
            cell: ({ difference }) => difference && format.number(difference.netEur, 2),
            total: format.number(sumTotals(rows.flatMap(({ difference }) => difference ?? [])).netEur, 2),
          },
        ]}
      />
    </Card>
  );
}

export const statementsPage = (area: ReserveArea) =>
  async function ReserveStatementsPage(props: RouteProps) {
    const [language, { path, query }] = await Promise.all([
      getLanguage(),
      addressOf(`${area}/reserve-statements`, props),
    ]);
    const { t } = language;
    const view = await load(listReserveStatements, { month: query.month, revision: query.revision });
    const { month, run, revisions, statements, desk } = view;
    const tabs = Array.from({ length: revisions }, (_, index) => String(index + 1)).map((revision) => ({
      href: `${path}?month=${month}&revision=${revision}`,
      label: t('balancing.edition.revision', { revision }),
      current: revision === String(run?.revision),
    }));
    if (desk?.due)
      tabs.push({ href: `${path}?month=${month}&revision=now`, label: t('balancing.edition.now'), current: !run });
    return (
      <>
        <PageHeader
          title={t('balancing.nav.statements')}
          lead={t('balancing.lead')}
          badge={statements.length > 0 && <Badge tone={run ? 'good' : 'warn'}>{editionText(view, language)}</Badge>}
          actions={<MonthStepper address={{ path, query: {} }} month={month} />}
        />
        {tabs.length > 1 && <Tabs label={t('balancing.edition.label')} items={tabs} />}
        {run?.reason && <Notice>{t('balancing.edition.reason', { reason: run.reason })}</Notice>}
        <DeskNotice view={view} />
        <GapsNotice area={area} month={month} gaps={statements.flatMap(({ gaps }) => gaps)} />
        {statements.length === 0 && (
          <Card flush>
            <Empty>{t('balancing.empty')}</Empty>
          </Card>
        )}
        {[...groupBy(statements, ({ requester }) => requester.id)].map(([id, rows]) => (
          <RequesterCard key={id} path={path} view={view} rows={rows} />
        ))}
        {(area === '/operator' || area === '/regulator') && <YearCard path={path} year={month.slice(0, 4)} />}
      </>
    );
  };
