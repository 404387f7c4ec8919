import { X } from 'lucide-react';
import type { GridColumn, Sheet } from './model';
import { showCell, sumCells, type DecimalMark } from './numbers';

const EDGE = 'sticky border-line bg-canvas px-2';
const sideOf = ({ pinned }: GridColumn): string => (pinned ? 'right-0 z-30 border-l' : 'z-20 border-r');

export const nameOf = ({ heading, note }: GridColumn): string => (note ? `${heading} ${note}` : heading);

interface HeadProps {
  corner: string;
  columns: readonly GridColumn[];
  remove?: { label(column: GridColumn): string; run(key: string): void };
}

export function GridHead({ corner, columns, remove }: HeadProps) {
  return (
    <thead className="text-xs">
      <tr>
        <th scope="col" className={`${EDGE} top-0 left-0 z-30 w-32 border-r border-b py-1.5 text-left font-medium`}>
          {corner}
        </th>
        {columns.map((column, index) => (
          <th
            key={column.key}
            scope="col"
            data-column={index}
            className={`${EDGE} ${sideOf(column)} top-0 min-w-28 border-b py-1.5 text-right align-top font-semibold`}
          >
            {remove && column.removable && (
              <button
                type="button"
                aria-label={remove.label(column)}
                title={remove.label(column)}
                onClick={() => remove.run(column.key)}
                className="float-left -mt-1 -ml-1.5 grid size-6 place-items-center rounded text-muted hover:text-bad"
              >
                <X aria-hidden className="size-3" />
              </button>
            )}
            {column.heading} <span className="line-clamp-2 font-normal text-muted">{column.note}</span>
          </th>
        ))}
      </tr>
    </thead>
  );
}

export function GridFoot({ label, sheet, mark }: { label: string; sheet: Sheet; mark: DecimalMark }) {
  if (sheet.columns.every(({ total }) => total === undefined)) return null;
  const totalOf = ({ total = '', cells, key }: GridColumn): string =>
    total === 'sum' ? sumCells(cells ?? sheet.values[key] ?? []) : total;
  return (
    <tfoot className="font-semibold whitespace-nowrap">
      <tr>
        <th scope="row" className={`${EDGE} bottom-0 left-0 z-30 h-8 border-t border-r text-left font-semibold`}>
          {label}
        </th>
        {sheet.columns.map((column) => (
          <td key={column.key} className={`${EDGE} ${sideOf(column)} bottom-0 border-t text-right`}>
            {showCell(totalOf(column), mark)}
          </td>
        ))}
      </tr>
    </tfoot>
  );
}
