import writeWorkbook from 'write-excel-file/node';
import { byProduct, eurOf, type Bid } from '@/lib/engine/auctions/bids';
import { isHourly } from '@/lib/engine/capacity/terms';
import type { Language } from '@/lib/platform/i18n/translator';
import { writeCsvBytes } from '../tables/write-csv';
import type { TableAuction } from './read-bid-table';

const EMPTY_ROWS = 5;

/** The template: a row for each present bid, and an empty one for each hour without any. */
export async function writeBidTable(
  auction: TableAuction,
  bids: readonly Bid[],
  format: 'csv' | 'xlsx',
  { t, format: { period } }: Language,
): Promise<Uint8Array> {
  const hourly = isHourly(auction.horizon);
  const headings = [
    t('auctions.auction'),
    ...(hourly ? [t('auctions.hour')] : []),
    t('auctions.file.mw'),
    t('auctions.file.price'),
  ];
  const rows = byProduct(bids, auction.starts.length).flatMap((own, product) => {
    const labels = [auction.code, ...(hourly ? [period(auction.starts[product]!, 60).replace('–', '-')] : [])];
    const steps =
      own.length > 0
        ? own.map(({ mw, cents }) => [String(mw), eurOf(cents)])
        : Array.from({ length: hourly ? 1 : EMPTY_ROWS }, () => ['', '']);
    return steps.map((figures) => ({ labels, figures }));
  });
  if (format === 'csv') return writeCsvBytes([headings, ...rows.map(({ labels, figures }) => [...labels, ...figures])]);

  const cells = rows.map(({ labels, figures }) => [
    ...labels.map((value) => ({ value })),
    ...figures.map((text, at) => (text ? { value: Number(text), format: at === 0 ? '0' : '0.00' } : null)),
  ]);
  const headingRow = headings.map((value) => ({ value, fontWeight: 'bold' as const }));
  return writeWorkbook([headingRow, ...cells], {
    columns: headings.map(() => ({ width: 22 })),
    stickyRowsCount: 1,
  }).toBuffer();
}
