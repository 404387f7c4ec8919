import type { Edition } from '@/lib/engine/publication/editions';
import type { Range } from '@/lib/engine/publication/range';
import type { SeriesRow } from '@/lib/formats/publication/series';
import type { Context } from '../use-case/use-case';
import type { SeriesInput } from './series-input';

export type Offered<Row> = Edition & { rows(): Promise<Row[]> | Row[] };

/** What a subject gives the public site. Ranges, versions, files and pages are the same for all. */
export interface Source<Row extends SeriesRow = SeriesRow> {
  maxDays: number;
  /** Whether a row that reaches beyond the range is cut to it. An auction's product is not. */
  clips: boolean;
  usualRange(context: Context): Promise<Range> | Range;
  /** Every edition that touches the range, oldest first. Only those that are chosen have their rows read. */
  editions(context: Context, range: Range, input: SeriesInput): Promise<Offered<Row>[]>;
}

export const YEAR_DAYS = 366;
