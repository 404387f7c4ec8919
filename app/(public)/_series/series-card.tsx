import type { ReactNode } from 'react';
import { hrefOf } from '@/components/ui/address';
import { DownloadLink } from '@/components/ui/button';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Pager, Tabs } from '@/components/ui/list-controls';
import { Empty } from '@/components/ui/status';
import { Table, type Column } from '@/components/ui/table';
import { rangeQuery } from '@/lib/engine/publication/range';
import { daysOf, monthOf } from '@/lib/engine/time/days';
import { utcText } from '@/lib/engine/time/market-time';
import type { SeriesRow } from '@/lib/formats/publication/series';
import { pageNumberOf } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Editions } from './editions';
import { NO_RANGE, type Shown } from './load-series';

const FORMATS = ['csv', 'xlsx', 'json', 'xml'];
/** The longest day's quarter-hours. */
const ROWS_A_PAGE = 100;

export async function Downloads({ shown, filters = {} }: { shown: Shown; filters?: Record<string, string> }) {
  const { series, range, parts, address } = shown;
  const { version, as_of } = address.query;
  const preliminary = series === 'imbalance-prices' && parts.some(({ status }) => status === 'preliminary');
  const query = { ...rangeQuery(range), ...filters, version, as_of, preliminary: preliminary ? 'true' : undefined };
  return FORMATS.map((format) => (
    <DownloadLink key={format} small href={hrefOf({ path: `/api/v1/public/${series}`, query }, { format })}>
      {format.toUpperCase()}
    </DownloadLink>
  ));
}

/** An address that will always give these very figures. */
function permanentHref({ parts, address }: Shown): string | null {
  if (parts.some(({ version }) => version === null)) return null;
  const as_of = utcText(Math.max(...parts.map(({ publishedAt }) => publishedAt.getTime())));
  return hrefOf(address, address.query.version ? {} : { as_of });
}

interface Props<Row> {
  shown: Shown;
  title?: string;
  lead?: string;
  /** Those of `shown` that the chart and the table are of, and what narrows the downloads to them. */
  rows: Row[];
  filters?: Record<string, string>;
  columns: (Column<Row> | false)[];
  empty: string;
  /** The chart, and any notes to it. */
  children: ReactNode;
}

/** What every public series has: its status and versions, its files, a chart, a way to each day, and a table. */
export async function SeriesCard<Row extends SeriesRow>({
  shown,
  rows,
  columns,
  filters,
  children,
  ...words
}: Props<Row>) {
  const { t, format } = await getLanguage();
  const { range, address } = shown;
  const { month, day } = rangeQuery(range);
  const title =
    words.title ??
    (month
      ? format.month(month)
      : day
        ? `${format.weekday(day)}, ${format.day(day)}`
        : format.days(range.first, range.last));
  const page = Math.min(pageNumberOf(address.query), Math.max(1, Math.ceil(rows.length / ROWS_A_PAGE)));
  const items = rows.slice((page - 1) * ROWS_A_PAGE, page * ROWS_A_PAGE);
  const permanent = rows.length > 0 && permanentHref(shown);
  const ofMonth = monthOf(range.first);
  return (
    <Card
      flush
      title={title}
      lead={words.lead}
      actions={rows.length > 0 && <Downloads shown={shown} filters={filters} />}
    >
      <div className="space-y-4 border-b border-line p-4">
        <Editions shown={shown} />
        {rows.length > 0 ? children : <Empty>{words.empty}</Empty>}
        {ofMonth === monthOf(range.last) && (
          <Tabs
            label={t('common.day')}
            items={[undefined, ...daysOf(ofMonth)].map((each) => ({
              href: hrefOf(address, { ...NO_RANGE, ...(each ? { day: each } : { month: ofMonth }) }),
              label: each ? String(Number(each.slice(8))) : t('capacity.atc.wholeMonth'),
              current: each ? each === day : !!month,
            }))}
          />
        )}
        {permanent && (
          <p className="text-xs">
            <Link href={permanent}>{t('publication.series.permanent')}</Link>
          </p>
        )}
      </div>
      {rows.length > 0 && <Table caption={title} rows={items} columns={columns} />}
      <Pager address={address} page={{ items, page, pageSize: ROWS_A_PAGE, total: rows.length }} />
    </Card>
  );
}
