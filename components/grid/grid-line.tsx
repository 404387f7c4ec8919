import { Lock } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { GridMark } from './model';

export interface CellView {
  text: string;
  /** Unseen digits after the text, which line up the column's decimal marks. */
  pad: string;
  look: NonNullable<GridMark['tone']> | 'open' | 'locked' | 'given';
  selected: boolean;
  pinned?: boolean;
  message?: string;
  aside?: string;
}

const LOOKS: Record<CellView['look'], string> = {
  open: 'bg-white',
  locked: 'bg-[#eceff3] text-muted',
  given: 'bg-canvas text-muted',
  bad: 'bg-bad-soft font-semibold text-bad',
  warn: 'bg-warn-soft font-semibold text-warn',
  info: 'bg-accent-soft font-semibold text-accent-strong',
};
const CELL = 'h-6 scroll-mt-24 scroll-mr-28 scroll-mb-9 scroll-ml-40 border-b border-line px-2 whitespace-nowrap';
const SELECTED = 'shadow-[inset_0_0_0_99px_rgb(11_92_173/0.12)]';
// A corner flag, so that colour is not all that marks a cell.
const FLAG =
  'before:absolute before:top-0 before:left-0 before:border-3 before:border-r-transparent before:border-b-transparent';

interface Props {
  row: number;
  label: string;
  /** Read out for a locked row. */
  locked?: string;
  cells: CellView[];
  cursor?: { column: number; input: ReactNode };
}

function Line({ row, label, locked, cells, cursor }: Props) {
  return (
    <tr>
      <th
        scope="row"
        data-row={row}
        className={`${CELL} sticky left-0 z-10 border-r bg-canvas text-left font-normal ${locked ? 'text-muted' : ''}`}
      >
        {label}
        {locked && <Lock role="img" aria-label={locked} className="ml-1.5 inline size-3 align-baseline" />}
      </th>
      {cells.map(({ text, pad, look, selected, pinned, message, aside }, column) => (
        <td
          key={column}
          data-row={row}
          data-column={column}
          aria-selected={selected}
          aria-readonly={look === 'locked' || look === 'given' || undefined}
          title={message}
          className={`${CELL} cursor-cell text-right ${LOOKS[look]} ${pinned ? 'sticky right-0 z-10 border-l' : `border-r ${message || cursor?.column === column ? 'relative' : ''}`} ${selected ? SELECTED : ''} ${message ? FLAG : ''}`}
        >
          {aside && <span className="float-left mr-2 text-xs leading-5 font-normal">{aside}</span>}
          <span data-pad={pad || undefined} className="after:invisible after:content-[attr(data-pad)]">
            {text}
          </span>
          {cursor?.column === column && cursor.input}
        </td>
      ))}
    </tr>
  );
}

const sameCell = (a: CellView, b?: CellView): boolean =>
  a.text === b?.text &&
  a.pad === b.pad &&
  a.look === b.look &&
  a.selected === b.selected &&
  a.pinned === b.pinned &&
  a.message === b.message &&
  a.aside === b.aside;

/** A keystroke draws only the rows that it changes. */
export const GridLine = memo(
  Line,
  (a, b) =>
    a.cursor === b.cursor &&
    a.label === b.label &&
    a.locked === b.locked &&
    a.cells.length === b.cells.length &&
    a.cells.every((cell, index) => sameCell(cell, b.cells[index])),
);
