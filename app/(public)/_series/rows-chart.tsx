import { TimeChart, type TimeLine } from '@/components/charts/time-chart';
import { spanOfDays } from '@/lib/engine/capacity/spans';
import type { Range } from '@/lib/engine/publication/range';
import { spanOfRow, type SeriesRow } from '@/lib/formats/publication/series';

interface Props<Row> {
  title: string;
  unit: string;
  range: Range;
  rows: Row[];
  lines: (TimeLine & { value(row: Row): string | null })[];
  places?: number;
}

export function RowsChart<Row extends SeriesRow>({ range, rows, lines, ...chart }: Props<Row>) {
  const steps = rows.map((row) => ({ ...spanOfRow(row), values: lines.map(({ value }) => value(row)) }));
  return <TimeChart {...chart} span={spanOfDays(range.first, range.last)} lines={lines} steps={steps} />;
}
