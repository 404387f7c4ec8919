import { mwRange, rangeText } from '@/components/auctions/parts';
import { Card } from '@/components/ui/card';
import { Link } from '@/components/ui/link';
import { Table } from '@/components/ui/table';
import type { Day } from '@/lib/engine/time/days';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { EditionLine } from '../_series/editions';
import { loadSeries } from '../_series/load-series';
import { directionsOf, type Direction } from '../capacity/overview';

export async function BordersToday({ day }: { day: Day }) {
  const { t, format } = await getLanguage();
  const address = { path: '/capacity', query: { day } };
  const [atc, results] = await Promise.all([
    loadSeries('atc', address),
    loadSeries('auction-results', address, { horizon: 'daily' }),
  ]);
  // Rows stand from the longest horizon to the shortest, which has the latest figures.
  const shortest = ({ rows }: Direction) => rows.filter(({ horizon }) => horizon === rows.at(-1)!.horizon);
  const mw = (name: 'ntc' | 'atc') => ({
    heading: `${t(`capacity.atc.${name}`)}, MW`,
    numeric: true,
    cell: (direction: Direction) =>
      mwRange(
        shortest(direction).map((row) => Number(row[`${name}_mw`])),
        format,
      ),
  });
  return (
    <Card flush title={t('publication.today.borders')} lead={t('publication.today.bordersLead')}>
      <Table
        caption={t('publication.today.borders')}
        rows={directionsOf(atc)}
        empty={t('publication.capacity.empty')}
        columns={[
          {
            heading: t('capacity.direction'),
            cell: ({ key, name, rows }) => (
              <Link
                href={`/capacity?day=${day}&direction=${key}&horizon=${rows.at(-1)!.horizon}`}
                className="link whitespace-nowrap"
              >
                {name}
              </Link>
            ),
          },
          mw('ntc'),
          mw('atc'),
          {
            heading: t('publication.today.dailyPrice'),
            numeric: true,
            cell: ({ key }) =>
              rangeText(
                results.rows
                  .filter(({ from, to }) => `${from}-${to}` === key)
                  .map((row) => Number(row.marginal_eur_mwh)),
                (price) => format.number(price, 2),
              ),
          },
        ]}
      />
      {atc.parts[0] && (
        <p className="border-t border-line px-4 py-3 text-muted">
          <EditionLine edition={atc.parts[0]} />
        </p>
      )}
    </Card>
  );
}
