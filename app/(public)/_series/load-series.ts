import { getCaller } from '@/app/_lib/caller';
import type { Address } from '@/components/ui/address';
import { rangeQuery } from '@/lib/engine/publication/range';
import type { RowOf, SeriesName } from '@/lib/formats/publication/series';
import { getSeries, type SeriesView } from '@/lib/market/publication/get-series';
import { isRefusal, type Reason } from '@/lib/market/use-case/refusal';

export interface Shown<Name extends SeriesName = SeriesName> extends SeriesView<RowOf<Name>> {
  rows: RowOf<Name>[];
  /** With the range spelt out, so that every link from the page stays what it is. */
  address: Address;
  /** Why the address could not be followed. The usual range is shown instead. */
  reasons: Reason[];
}

export const NO_RANGE = { month: undefined, day: undefined, from: undefined, to: undefined, page: undefined };

/** A series as a page's address asks for it. `filters` narrow it to a direction or a horizon. */
export async function loadSeries<Name extends SeriesName>(
  series: Name,
  { path, query }: Address,
  filters: Pick<Parameters<typeof getSeries>[1], 'direction' | 'horizon'> = {},
): Promise<Shown<Name>> {
  const caller = await getCaller();
  const { day, from, to, as_of, version = query.revision } = query;
  let reasons: Reason[] = [];
  const view = (await getSeries(caller, {
    series,
    month: day ? undefined : query.month,
    day,
    from,
    to,
    as_of,
    version,
    ...filters,
  }).catch((error: unknown) => {
    if (!isRefusal(error)) throw error;
    reasons = error.reasons;
    return getSeries(caller, { series });
  })) as SeriesView<RowOf<Name>>;
  const kept = reasons.length > 0 ? {} : { ...query, ...NO_RANGE, revision: undefined, version, page: query.page };
  const address = { path, query: { ...kept, ...rangeQuery(view.range) } };
  return { ...view, rows: view.parts.flatMap((part) => part.rows), address, reasons };
}
