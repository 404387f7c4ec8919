import type { ReactNode } from 'react';
import { directionText } from '@/lib/formats/auctions/wording';
import type { getAuctionCalendar } from '@/lib/market/auctions/auction-series';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Card } from '../ui/card';
import { Aside, Table } from '../ui/table';

type Series = Awaited<ReturnType<typeof getAuctionCalendar>>['series'][number];

export async function SeriesTable({ series, action }: { series: Series[]; action?: (line: Series) => ReactNode }) {
  const { t, format } = await getLanguage();
  const gate = (days: number, time: string) => (
    <span className="whitespace-nowrap">{t('auctions.series.gate', { days, time })}</span>
  );
  return (
    <Card title={t('auctions.list.series')} lead={t('auctions.series.lead')} flush>
      <Table
        caption={t('auctions.list.series')}
        rows={series}
        empty={t('auctions.series.empty')}
        columns={[
          { heading: t('auctions.direction'), cell: directionText },
          {
            heading: t('auctions.horizon'),
            cell: ({ horizon, fromHour }) => (
              <>
                {t(`capacity.horizon.${horizon}`)}
                {fromHour > 0 && (
                  <Aside>{t('auctions.series.fromHour', { time: `${String(fromHour).padStart(2, '0')}:00` })}</Aside>
                )}
              </>
            ),
          },
          { heading: t('auctions.opens'), cell: (line) => gate(line.opensDaysBefore, line.opensTime) },
          { heading: t('auctions.closes'), cell: (line) => gate(line.closesDaysBefore, line.closesTime) },
          {
            heading: t('auctions.offered'),
            numeric: true,
            cell: ({ maxMw }) =>
              maxMw ? t('auctions.series.upTo', { mw: format.number(maxMw) }) : t('auctions.series.wholeAtc'),
          },
          { heading: t('common.validFrom'), cell: ({ validFrom }) => format.day(validFrom) },
          {
            heading: t('common.validTo'),
            cell: ({ validTo }) => (validTo ? format.day(validTo) : t('common.openEnded')),
          },
          !!action && { heading: t('auctions.desk.end'), actions: true, cell: action },
        ]}
      />
    </Card>
  );
}
