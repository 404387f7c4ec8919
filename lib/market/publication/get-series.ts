import { z } from 'zod';
import { clip, overlaps, spanOfDays, type Span } from '@/lib/engine/capacity/spans';
import type { Edition } from '@/lib/engine/publication/editions';
import { monthOf } from '@/lib/engine/time/days';
import { utcText } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import {
  SERIES_NAMES,
  spanOfRow,
  type Published,
  type SeriesName,
  type SeriesRow,
} from '@/lib/formats/publication/series';
import { priceSource } from '../prices/price-series';
import { Refusal } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { auctionSource } from './auction-series';
import { capacitySource } from './capacity-series';
import { componentSource } from './component-series';
import { endOfSecond, rangeOf, refuse, seriesInput, type SeriesInput } from './series-input';
import type { Source } from './source';

const SOURCES: Record<SeriesName, Source> = {
  'imbalance-prices': priceSource,
  atc: capacitySource,
  'auction-results': auctionSource,
  'incentive-components': componentSource,
};

function rowsWanted(rows: SeriesRow[], span: Span, { direction, horizon }: SeriesInput, clips: boolean): SeriesRow[] {
  return rows.flatMap((row) => {
    const own = spanOfRow(row);
    if (!overlaps(own, span)) return [];
    if ('horizon' in row && (horizon ?? row.horizon) !== row.horizon) return [];
    if ('horizon' in row && direction && direction !== `${row.from}-${row.to}`) return [];
    if (!clips) return row;
    const { start, end } = clip(own, span);
    return { ...row, start: utcText(start), end: utcText(end) };
  });
}

const editionOf = ({ month, version, status, publishedAt }: Edition): Edition => ({
  month,
  version,
  status,
  publishedAt,
});

/** Any public series over a range: the latest version of each month, a named one, or what stood at an instant. */
export const getSeries = query({
  permission: 'public',
  input: seriesInput.extend({ series: z.enum(SERIES_NAMES) }),
  async run(context, { series, ...input }) {
    const { version, as_of } = input;
    const source = SOURCES[series];
    const range = rangeOf(input, source.maxDays) ?? (await source.usualRange(context));
    if (version && as_of) throw refuse('as_of', 'publication.refusal.oneVersion');
    const editions = await source.editions(context, range, input);
    if (version && monthOf(range.first) !== monthOf(range.last) && editions.some(({ month }) => month))
      throw refuse('version', 'publication.refusal.versionOfMonth');

    const cutOff = as_of ? endOfSecond(as_of) : null;
    const fitting = editions.filter((each) =>
      version ? each.version === version : !cutOff || each.publishedAt <= cutOff,
    );
    if (version && fitting.length === 0)
      throw new Refusal('notFound', [{ field: 'version', code: 'publication.refusal.noVersion' }]);

    const parts: Published['parts'] = [];
    const span = spanOfDays(range.first, range.last);
    for (const [, own] of [...groupBy(fitting, ({ month }) => month ?? '')].sort(([a], [b]) => a.localeCompare(b))) {
      const chosen = own.at(-1)!;
      parts.push({ ...editionOf(chosen), rows: rowsWanted(await chosen.rows(), span, input, source.clips) });
    }
    const areas = await context.db.operator.findMany({
      select: { code: true, eic: true, areaEic: true, home: true },
      orderBy: { code: 'asc' },
    });
    return { series, range, parts, areas, today: context.today, history: editions.map(editionOf) };
  },
});

export type SeriesView<Row extends SeriesRow = SeriesRow> = Published<Row> &
  Pick<Awaited<ReturnType<typeof getSeries>>, 'today' | 'history'>;
