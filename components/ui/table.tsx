import { ArrowDown, ArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { hrefOf, type Address } from './address';
import { Link } from './link';
import { Empty } from './status';

export interface Column<Row> {
  /** With its unit: `Imbalance, MWh`. */
  heading: string;
  cell(row: Row): ReactNode;
  /** Figures stand to the right, with digits of equal width. */
  numeric?: boolean;
  /** For a column of buttons: the heading is only read out. */
  actions?: boolean;
  /** The `sort` that orders the list by this column, on the server. */
  sort?: string;
  total?: ReactNode;
}

interface Props<Row> {
  /** Read out, not shown: the card's title shows it. */
  caption: string;
  columns: (Column<NoInfer<Row>> | false)[];
  rows: readonly Row[];
  /** Shown where there are no rows. */
  empty?: ReactNode;
  /** Needed for sorting. */
  address?: Address;
}

function Heading<Row>({ column, address }: { column: Column<Row>; address?: Address }) {
  const direction = column.sort && address?.query.sort === column.sort ? (address.query.dir ?? 'asc') : null;
  const Arrow = direction === 'desc' ? ArrowDown : ArrowUp;
  return (
    <th
      scope="col"
      aria-sort={direction ? (direction === 'desc' ? 'descending' : 'ascending') : undefined}
      className={`px-3 py-2 font-medium first:pl-4 last:pr-4 ${column.numeric ? 'text-right' : 'text-left'}`}
    >
      {column.sort && address ? (
        <Link
          scroll={false}
          className="-my-1 inline-flex min-h-6 items-center gap-1 underline decoration-dotted underline-offset-4 hover:text-accent"
          href={hrefOf(address, { sort: column.sort, dir: direction === 'asc' ? 'desc' : 'asc', page: undefined })}
        >
          {column.heading}
          {direction && <Arrow aria-hidden className="size-3" />}
        </Link>
      ) : (
        <span className={column.actions ? 'sr-only' : undefined}>{column.heading}</span>
      )}
    </th>
  );
}

export function Table<Row>({ caption, columns: given, rows, empty, address }: Props<Row>) {
  if (rows.length === 0 && empty) return typeof empty === 'string' ? <Empty>{empty}</Empty> : empty;
  const columns = given.filter((column) => column !== false);
  const cells = (content: (column: Column<Row>) => ReactNode) =>
    columns.map((column, index) => (
      <td
        key={index}
        className={`px-3 py-2 first:pl-4 last:pr-4 ${column.numeric || column.actions ? 'text-right whitespace-nowrap tabular-nums' : ''}`}
      >
        {content(column)}
      </td>
    ));
  return (
    <div role="group" aria-label={caption} tabIndex={0} className="relative overflow-x-auto -outline-offset-2">
      <table className="w-full">
        <caption className="sr-only">{caption}</caption>
        <thead className="border-b border-line bg-canvas/70 align-bottom text-xs text-muted">
          <tr>
            {columns.map((column, index) => (
              <Heading key={index} column={column} address={address} />
            ))}
          </tr>
        </thead>
        <tbody className="divide-y divide-line">
          {rows.map((row, index) => (
            <tr key={(row as { id?: string }).id ?? index} className="hover:bg-canvas/60">
              {cells((column) => column.cell(row))}
            </tr>
          ))}
        </tbody>
        {columns.some((column) => column.total !== undefined) && (
          <tfoot className="border-t border-line bg-canvas/70 font-semibold">
            <tr>{cells((column) => column.total)}</tr>
          </tfoot>
        )}
      </table>
    </div>
  );
}

/** A second, quieter line in a cell. */
export function Aside({ children }: { children: ReactNode }) {
  return <span className="block text-xs font-normal text-muted">{children}</span>;
}
