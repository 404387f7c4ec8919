import { Aside, type Column } from '@/components/ui/table';
import type { RowOf } from '@/lib/formats/publication/series';
import type { Language } from '@/lib/platform/i18n/translator';

type Row = RowOf<'imbalance-prices'>;

const SIDES = ['long', 'short'] as const;

/** Both prices in EUR come first, so that a phone shows them without scrolling. */
export function priceColumns({ t, format }: Language, oneDay: boolean): Column<Row>[] {
  const optional = (
    heading: string,
    valueOf: (row: Row) => string | null,
    note: (row: Row) => string | null,
  ): Column<Row> => ({
    heading,
    numeric: true,
    cell(row) {
      const value = valueOf(row);
      return value === null ? (
        '–'
      ) : (
        <>
          {format.exact(value)}
          <Aside>{note(row)}</Aside>
        </>
      );
    },
  });
  return [
    {
      heading: t('common.period'),
      cell: ({ start, market_time, minutes, state, state_source }) => (
        <span className="tabular-nums">
          {!oneDay && <span className="block sm:inline">{`${format.day(market_time.slice(0, 10))}, `}</span>}
          <span className="whitespace-nowrap">{format.period(Date.parse(start), minutes)}</span>
          <Aside>
            {t(`common.state.${state}`)}
            {state_source === 'derived' && ` (${t('publication.prices.derived')})`}
          </Aside>
        </span>
      ),
    },
    ...SIDES.map((side) =>
      optional(
        `${t(`statements.prices.${side}`)}, EUR/MWh`,
        (row) => row[`${side}_eur_mwh`],
        (row) => {
          const base = row[`${side}_base`];
          const source = base === 'reference' ? ` ${row.reference_source}` : '';
          return `${format.number(row[`${side}_factor`])} × ${format.exact(row[`${base}_eur_mwh`]!)}${source}`;
        },
      ),
    ),
    optional(
      `${t('common.base.reference')}, EUR/MWh`,
      (row) => row.reference_eur_mwh,
      (row) => row.reference_source,
    ),
    ...SIDES.map((side) => ({
      heading: `${t(`statements.prices.${side}`)}, ALL/MWh`,
      numeric: true,
      cell: ({ [`${side}_all_mwh` as const]: price }: Row) => (price === null ? '–' : format.number(price, 2)),
    })),
  ];
}
