import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { afterAll, expect, it } from 'vitest';
import { addDays } from '@/lib/engine/time/days';
import { SET_POINT_LIMITS } from '@/lib/formats/balancing/read-set-points';
import { STATEMENT_LIMITS } from '@/lib/formats/bank/statement';
import { GRID_LIMITS } from '@/lib/formats/grid/grid-findings';
import { EXCHANGE_LIMITS } from '@/lib/formats/interconnection/tables';
import { LIMITS, MIB } from '@/lib/formats/limits';
import { MAX_SCHEDULE_ROWS } from '@/lib/formats/schedules/read-schedule-table';
import { readModel } from '@/lib/market/studies/read-model';
import { describeReason } from '@/lib/market/use-case/refusal';
import { language } from '@/lib/platform/i18n/translator';
import { workbook } from '../../formats/reader/files';
import { camtDocument, camtEntry } from '../../support/bank';
import { CURVES, TEXTS } from './documents';
import { DAY, TABLES } from './tables';
import { cellsOf } from './write-table';

/** The heap is capped. A file's own bytes lie outside it, and the largest has 256 MiB. */
const CAP = { heapMib: 320, peakMib: 800, cpuSeconds: 10 };

const folder = mkdtempSync(join(tmpdir(), 'ost-limits-'));
let child;
afterAll(() => {
  child?.kill('SIGKILL');
  rmSync(folder, { recursive: true });
});

/** `content` is the file, or its size alone. */
async function readCapped(reader, content) {
  const path = join(folder, 'file');
  writeFileSync(path, typeof content === 'number' ? 'a,b\n'.repeat(2000) : content);
  if (typeof content === 'number') truncateSync(path, content);
  if (!child?.connected || child.killed)
    child = fork(join(import.meta.dirname, 'read-capped.ts'), {
      execArgv: ['--import=tsx', `--max-old-space-size=${CAP.heapMib}`],
    });
  const [own, done] = [child, new AbortController()];
  const timer = setTimeout(() => own.kill('SIGKILL'), 50_000);
  own.send([reader, path]);
  const [answer] = await Promise.race(['message', 'exit'].map((event) => once(own, event, { signal: done.signal })));
  done.abort();
  clearTimeout(timer);
  expect(answer?.reasons, 'The process crashed, or ran out of memory or time').toBeDefined();
  expect(answer.cpuSeconds).toBeLessThan(CAP.cpuSeconds);
  expect(answer.peakMib).toBeLessThan(CAP.peakMib);
  return ['en', 'sq'].map((locale) =>
    answer.reasons.map((reason) => describeReason(reason, language(locale))).join('\n'),
  );
}

const SMALL = LIMITS.maxMarketDocumentBytes;
const SMALL_TABLES = ['schedule', 'auction table', 'energy bids', 'ntc', 'rights', 'bank'];
const filled = (piece, bytes = SMALL - 4096) => piece.repeat(bytes / Buffer.byteLength(piece));
const firstRows = (reader) => cellsOf(TABLES[reader]).slice(0, 2);

function rows(reader, count) {
  const [headings, row] = firstRows(reader).map((cells) => `${cells}\n`);
  return headings + (count ? row.repeat(count) : filled(row));
}

const withParts = (parts) => zipSync({ ...unzipSync(workbook({ A: firstRows('prices') })), ...parts }, { level: 0 });

function unpackingTo(size) {
  const bytes = Buffer.from(withParts({}));
  bytes.writeUInt32LE(size, bytes.indexOf('PK\x01\x02') + 24);
  return bytes;
}

function century(reader) {
  const { series, document } = CURVES[reader];
  return document(series([[0, 'PT15M', { 1: 5 }]], '<curveType>A03</curveType>').replace('<end>2026', '<end>2099'));
}

const manySeries = (reader) => CURVES[reader].document(CURVES[reader].series([]).repeat(LIMITS.maxScheduleSeries + 1));
const days = (count, row) => Array.from({ length: count }, (_, index) => row(addDays('2001-01-01', index))).join('\n');
const batch = (count) =>
  camtEntry([DAY, count, '']).replace(/<TxDtls>.*<\/TxDtls>/, '<TxDtls><Amt Ccy="ALL">1</Amt></TxDtls>'.repeat(count));
const each = (readers, what, limit, make) => readers.map((reader) => [reader, what, limit, () => make(reader)]);
const DOCUMENTS = ['schedule', 'auction document', 'energy bids'];

it.each([
  ...each(['meter'], 'size', LIMITS.maxFileBytes / MIB, () => LIMITS.maxFileBytes + 1),
  ...each(['set-points', 'frce'], 'size', SET_POINT_LIMITS.maxFileBytes / MIB, () => SET_POINT_LIMITS.maxFileBytes + 1),
  ...each([...SMALL_TABLES, 'auction document'], 'size', SMALL / MIB, () => SMALL + 1),
  ...each(['exchange metering'], 'size', EXCHANGE_LIMITS.maxFileBytes / MIB, () => EXCHANGE_LIMITS.maxFileBytes + 1),
  ...each(['exchange metering'], 'rows', EXCHANGE_LIMITS.maxRows, (reader) =>
    rows(reader, EXCHANGE_LIMITS.maxRows + 1),
  ),
  ...each(['meter'], 'rows', LIMITS.maxRows, () => 'x\n'.repeat(LIMITS.maxRows + 2)),
  ...each(['points'], 'rows', LIMITS.maxRecords, () => 'x\n'.repeat(LIMITS.maxRecords + 2)),
  ...each(['set-points', 'frce'], 'rows', SET_POINT_LIMITS.maxRows, (reader) =>
    rows(reader, SET_POINT_LIMITS.maxRows + 1),
  ),
  ...each(SMALL_TABLES.slice(1, -1), 'rows', LIMITS.maxSmallRows, (reader) => rows(reader, LIMITS.maxSmallRows + 1)),
  ...each(SMALL_TABLES.slice(1, -1), 'rows, by far', LIMITS.maxSmallRows, rows),
  ...each(['schedule'], 'rows', MAX_SCHEDULE_ROWS, (reader) => rows(reader, MAX_SCHEDULE_ROWS + 1)),
  ...each(['bank'], 'rows', STATEMENT_LIMITS.lines, (reader) => rows(reader, 50_000)),
  ...each(['bank'], 'transfers in a batch', STATEMENT_LIMITS.lines, () => camtDocument(batch(150_000))),
  ...each(['meter', 'schedule'], 'columns', LIMITS.maxColumns, () => `start${',x'.repeat(50_000)}\n`),
  ...each(['meter'], 'a row’s length', LIMITS.maxRowLength, () => `start,point\n"${filled('x')}`),
  ...each(['meter'], 'a cell’s length', LIMITS.maxCellLength, () => `start,point\n${'x'.repeat(100_000)}`),
  ...each(
    ['ace'],
    'days',
    LIMITS.maxSystemDays,
    () => `start,ace\n${days(LIMITS.maxSystemDays + 1, (day) => `${day}T12:00Z,1`)}`,
  ),
  ...each(['set-points'], 'days', SET_POINT_LIMITS.maxDays, () => `time,mw\n${days(9000, (day) => `${day}T12:00Z,1`)}`),
  ...each(['meter'], 'a workbook’s size', LIMITS.maxWorkbookBytes / MIB, () =>
    withParts({ photo: new Uint8Array(LIMITS.maxWorkbookBytes) }),
  ),
  ...each(['meter', 'set-points'], 'unpacked size', LIMITS.maxUnpackedBytes / MIB, () =>
    unpackingTo(LIMITS.maxUnpackedBytes),
  ),
  ...each(SMALL_TABLES, 'unpacked size', LIMITS.maxSmallUnpackedBytes / MIB, () =>
    unpackingTo(LIMITS.maxSmallUnpackedBytes),
  ),
  ...each(['meter'], 'parts', LIMITS.maxWorkbookParts, () =>
    withParts({ ...Array(LIMITS.maxWorkbookParts).fill(new Uint8Array(1)) }),
  ),
  ...each(['meter'], 'cells', LIMITS.maxWorkbookCells, (reader) =>
    workbook({ A: firstRows(reader) }, { firstRow: 9_000_000 }),
  ),
  ...each(SMALL_TABLES, 'cells', LIMITS.maxSmallWorkbookCells, (reader) =>
    workbook({ A: firstRows(reader) }, { firstRow: 900_000 }),
  ),
  ...each(['meter'], 'nesting in a workbook', LIMITS.maxXmlDepth, () =>
    withParts({ 'xl/styles.xml': Buffer.from(filled('<a>', MIB)) }),
  ),
  ...each(['prices', 'bank', ...DOCUMENTS], 'nesting', LIMITS.maxXmlDepth, () => filled('<a>')),
  ...each(['prices'], 'a document’s size', LIMITS.maxXmlBytes / MIB, () => filled('<a/>', LIMITS.maxXmlBytes + 4)),
  ...each(['prices'], 'elements', LIMITS.maxXmlElements, () => `<a>${filled('<b/>')}`),
  ...each(['prices'], 'periods', LIMITS.maxXmlPeriods, century),
  ...each(DOCUMENTS, 'periods', LIMITS.maxSchedulePeriods, century),
  ...each(DOCUMENTS, 'series', LIMITS.maxScheduleSeries, manySeries),
  ...each(['grid'], 'size', GRID_LIMITS.maxBytes / MIB, () => GRID_LIMITS.maxBytes + 1),
  ...each(['grid'], 'lines', GRID_LIMITS.maxLines, () => `##N${filled('\n')}`),
  ...each(['grid'], 'a line’s length', GRID_LIMITS.maxLineLength, () => `bus = [\n'${filled('x')}`),
  ...each(['grid'], 'nodes', GRID_LIMITS.maxBuses, () => `##N\n${'x\n'.repeat(GRID_LIMITS.maxLines - 2)}`),
  ...each(['grid'], 'values', GRID_LIMITS.maxValues, () => `bus = [\n${filled(`${'1 '.repeat(100)}\n`, 15 * MIB)}`),
])('%s: past the limit on %s, names %s within the cap', async (reader, _, limit, make) =>
  expect(await readCapped(reader, make())).toEqual(
    ['limit', '[Kk]ufi'].map((word) => expect.stringMatching(`${word}.* ${limit}\\b`)),
  ),
);

it('refuses a wide sheet that names no series within the cap', async () => {
  const wide = (cell) => Array(LIMITS.maxColumns - 2).fill(cell);
  const table = `start,generation,${wide('other')}\n${`${DAY} 00:00,1,${wide(0)}\n`.repeat(900)}${DAY} 00:00,1,${wide(1)}`;
  expect((await readCapped('schedule', table))[0]).toMatch(/series/);
});

it('stops a model’s thread at its limit of time', async () => {
  const files = [{ name: 'grid.uct', bytes: Buffer.from(TEXTS.at(-1)[2]) }];
  expect(await readModel(files, { ...GRID_LIMITS, maxSeconds: 0.001 })).toMatchObject({
    problems: [{ code: 'tooHeavy' }],
  });
});
