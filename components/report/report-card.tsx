import type { ReactNode } from 'react';
import { directionOf, unsigned } from '@/lib/engine/imbalance/totals';
import { isFigure, showValue, type ReportCell, type ReportColumn, type ReportTable } from '@/lib/formats/report/report';
import { pageNumberOf, slicePage } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { hrefOf, type Address } from '../ui/address';
import { DownloadLink } from '../ui/button';
import { Card } from '../ui/card';
import { Link } from '../ui/link';
import { Pager } from '../ui/list-controls';
import { Badge } from '../ui/status';
import { Aside, Table } from '../ui/table';

/** A dashboard's page, and the name that its downloads go by. Both take the same query. */
export interface ReportAddress extends Address {
  report: string;
}

export const fileHref = ({ report, query }: ReportAddress, format: 'csv' | 'xlsx', table?: string): string =>
  hrefOf({ path: `/files/reports/${report}/${format}`, query }, { table, page: undefined });

function shown({ value, href, note, tone }: ReportCell, { kind, signs }: ReportColumn, language: Language): ReactNode {
  const direction = signs && value !== null ? directionOf(value) : 'even';
  const words = value === null ? '–' : showValue(signs ? unsigned(value) : value, kind, language);
  const body = tone && value !== null ? <Badge tone={tone}>{words}</Badge> : words;
  return (
    <div className={kind === 'text' ? 'max-w-md wrap-break-word' : 'whitespace-nowrap'}>
      {direction !== 'even' && (
        <span className="text-xs font-normal text-muted">{`${signs![direction === 'pays' ? 'minus' : 'plus']} `}</span>
      )}
      {href && value !== null ? <Link href={href}>{body}</Link> : body}
      {note && <Aside>{note}</Aside>}
    </div>
  );
}

interface Props {
  table: ReportTable;
  address: ReportAddress;
  /** Above the table: its chart or its filters. */
  children?: ReactNode;
}

export async function ReportCard({ table: { name, title, lead, empty, columns, rows }, address, children }: Props) {
  const language = await getLanguage();
  // Several tables share a page, so the address says which of them its page number is for.
  const page = slicePage(rows, address.query.table === name ? pageNumberOf(address.query) : 1);
  const downloads = (['csv', 'xlsx'] as const).map((format) => (
    <DownloadLink
      key={format}
      small
      href={fileHref(address, format, name)}
      aria-label={`${format.toUpperCase()}: ${title}`}
    >
      {format.toUpperCase()}
    </DownloadLink>
  ));
  return (
    <Card flush title={title} lead={lead} actions={rows.length > 0 && downloads}>
      {children}
      <Table
        caption={title}
        rows={page.items}
        empty={empty}
        columns={columns.map((column, at) => ({
          heading: column.heading,
          numeric: isFigure(column.kind),
          cell: (row: ReportCell[]) => shown(row[at]!, column, language),
          total:
            column.total !== undefined
              ? shown({ value: column.total }, column, language)
              : at === 0 && columns.some(({ total }) => total !== undefined)
                ? language.t('common.total')
                : undefined,
        }))}
      />
      <Pager address={{ ...address, query: { ...address.query, table: name } }} page={page} />
    </Card>
  );
}
