import type { GridColumn, GridValues } from '@/components/grid/model';
import { sumCells } from '@/components/grid/numbers';
import { bySeriesName, MAX_MW, nameOf } from '@/lib/engine/schedules/schedule';

export interface FlowNames {
  /** `ME → AL` and `AL → ME` */
  import: string;
  export: string;
  net: string;
}

/** A column for each party's flow, and their net, which is positive into the home area. */
export function flowColumns(
  keys: readonly string[],
  values: GridValues,
  rowCount: number,
  names: FlowNames,
): GridColumn[] {
  const series = [...new Set(keys)].map((key) => ({ key, ...nameOf(key) })).sort(bySeriesName);
  const cellsOf = (kind: string, row: number) =>
    series.flatMap((each) => (each.kind === kind ? (values[each.key]?.[row] ?? '') : []));
  const net = Array.from({ length: rowCount }, (_, row) => sumCells(cellsOf('import', row), cellsOf('export', row)));
  return [
    ...series.map(({ key, kind, counterparty }) => ({
      key,
      heading: counterparty,
      note: kind === 'import' ? names.import : names.export,
      max: MAX_MW,
    })),
    { key: 'net', heading: names.net, cells: net, signed: true, pinned: true },
  ];
}
