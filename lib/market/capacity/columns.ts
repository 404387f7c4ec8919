import type { Span } from '@/lib/engine/capacity/spans';

type Stored = { start: Date; end: Date };

export const spanColumns = ({ start, end }: Span): Stored => ({ start: new Date(start), end: new Date(end) });

/** The row, with instants for its start and end. */
export const withSpan = <Row extends Stored>(row: Row): Omit<Row, keyof Span> & Span => ({
  ...row,
  start: row.start.getTime(),
  end: row.end.getTime(),
});

/** A filter for rows that share an hour with `span`. */
export const touching = ({ start, end }: Span) => ({ start: { lt: new Date(end) }, end: { gt: new Date(start) } });
