import { isUtf8 } from 'node:buffer';
import { SERIES_KINDS, type SeriesKind } from '@/lib/engine/series/series';
import { createFindings, Refusal, type Findings } from '../findings';
import { LIMITS } from '../limits';
import type { InputFile, Mapping, SeriesRead } from '../read-result';
import { HEAD_ROWS, headOf } from '../tables/find-headings';
import { openTable } from '../tables/open-table';
import type { Table } from '../tables/table';
import { createRowWalker, type OnProgress } from '../tables/walk-rows';
import { closeDays } from './close-days';
import { LineScanner } from './scan-lines';
import { seriesReadOf } from './read-series';
import { createSeriesRows, seriesShape } from './read-series-table';
import { createSeriesStore } from './series-store';

export interface StreamedFile {
  name: string;
  size: number;
  /** Each may be overwritten once the next is asked for. */
  pieces: AsyncIterable<Buffer>;
}

/** The answer depends on more of the file than is at hand. */
class NeedsWholeFile extends Error {}

const [LINE_FEED, QUOTE, CTRL_Z] = [0x0a, 0x22, 0x1a];

/** Runs of whole lines, each line with its line feed. The first run is of the first piece. */
async function* linesOf(pieces: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let open = Buffer.alloc(0);
  for await (const piece of pieces) {
    const [first, last] = [open.length > 0 ? piece.indexOf(LINE_FEED) + 1 : 0, piece.lastIndexOf(LINE_FEED) + 1];
    if (last === 0) throw new NeedsWholeFile();
    if (first > 0) yield Buffer.concat([open, piece.subarray(0, first)]);
    if (last > first) yield piece.subarray(first, last);
    open = Buffer.from(piece.subarray(last));
  }
  if (open.at(-1) === CTRL_Z) throw new NeedsWholeFile();
  if (open.length > 0) yield Buffer.concat([open, Buffer.of(LINE_FEED)]);
}

/** The table that the file's first lines show. A look ahead that they do not answer gives up. */
async function openHead(kind: SeriesKind, head: InputFile, mapping: Mapping, findings: Findings): Promise<Table> {
  const table = await openTable(head, seriesShape(kind, mapping), mapping, findings);
  if (table?.source.encoding?.name !== 'utf-8' || headOf(table.sheet).length < HEAD_ROWS) throw new NeedsWholeFile();
  function* batches() {
    yield* table!.sheet.batches();
    throw new NeedsWholeFile();
  }
  return { ...table, sheet: { ...table.sheet, batches } };
}

function openReader(kind: SeriesKind, table: Table) {
  const store = createSeriesStore(kind, table.findings);
  const rows = createSeriesRows(table, store);
  const walker = createRowWalker(table, rows, rows.visit);
  const scanner = new LineScanner(table, store, rows, (line, number) => {
    const text = line.endsWith('\r') ? line.slice(0, -1) : line;
    if (text.includes('\r') || text.length > LIMITS.maxRowLength) throw new NeedsWholeFile();
    walker.take(text.split(table.sheet.separator!), number);
  });
  function close(): SeriesRead {
    walker.finish();
    rows.finish();
    const closed = closeDays(store, table.findings);
    table.findings.outcome.problems.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
    return seriesReadOf(closed, table.findings);
  }
  return { scanner, close };
}

/**
 * Gives exactly what `readSeries` gives, without holding the file, for a table of energies in UTF-8 with no
 * quotation marks. It gives `null` for any other file, and for one that is refused whole.
 */
export async function streamSeriesFile(
  kind: SeriesKind,
  { name, size, pieces }: StreamedFile,
  mapping: Mapping = {},
  onProgress?: OnProgress,
): Promise<SeriesRead | null> {
  if (SERIES_KINDS[kind].measure !== 'energy' || size > LIMITS.maxFileBytes) return null;
  let reader: ReturnType<typeof openReader> | undefined;
  let done = 0;
  try {
    for await (const lines of linesOf(pieces)) {
      if (lines.includes(QUOTE) || !isUtf8(lines)) return null;
      reader ??= openReader(kind, await openHead(kind, { name, bytes: Buffer.from(lines) }, mapping, createFindings()));
      if (reader.scanner.scan(lines) > LIMITS.maxRows) return null;
      await onProgress?.(Math.min(1, (done += lines.length) / size));
    }
    return reader?.close() ?? null;
  } catch (error) {
    if (error instanceof NeedsWholeFile || error instanceof Refusal) return null;
    throw error;
  }
}
