import type { PriceSource } from '@/lib/engine/rules/catalogue';
import type { SeriesKind } from '@/lib/engine/series/series';
import { monthOf } from '@/lib/engine/time/days';
import { isSeriesKind } from '@/lib/formats/file-kinds';
import { LIMITS } from '@/lib/formats/limits';
import type { FileKind, Mapping, PricesRead, ReadOutcome, RecordKind } from '@/lib/formats/read-result';
import { readRecords } from '@/lib/formats/records/read-records';
import { readSeries } from '@/lib/formats/series/read-series';
import { streamSeriesFile } from '@/lib/formats/series/stream-series-file';
import type { StoredFile, Upload } from '@/lib/platform/database/generated/client';
import { planRecords } from '../registers/plan-records';
import { planSeries } from '../series/plan-series';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { checkSubjects } from './check-subjects';
import { blankPreview, SAMPLE_ROWS, summariseSeries, type Preview } from './preview';
import { loadFile, PIECE_BYTES, streamFile } from './stored-files';

export interface Examined {
  preview: Preview;
  /** Only where the file has no fault at all. */
  save: ((upload: { id: string; version: number }) => Promise<void>) | null;
}

type Sent = Pick<Upload, 'kind' | 'source' | 'partyId'>;

const AREA_OF_SOURCE: Record<PriceSource, string> = { HUPX: 'HU', SEEPEX: 'RS' };
const READING_SHARE = 0.8;

function previewOf({ format, layout, rowCount, problems, problemCount, notes }: ReadOutcome): Preview {
  return { ...blankPreview(), format, layout, rowCount, problems, problemCount, notes };
}

/** The commonest mistake with prices is the right layout from the wrong exchange. */
function checkArea({ area }: PricesRead, source: PriceSource): Reason[] {
  const expected = AREA_OF_SOURCE[source];
  return area && area !== expected ? [{ code: 'uploads.refusal.otherArea', values: { area, source, expected } }] : [];
}

/** A large table is streamed where that gives the same answer. Any other file is read whole. */
async function readStoredSeries(context: Context, kind: SeriesKind, file: StoredFile, mapping?: Mapping) {
  const onProgress = (fraction: number) => context.progress(fraction * READING_SHARE);
  const streamed =
    file.size > PIECE_BYTES &&
    (await streamSeriesFile(kind, { ...file, pieces: streamFile(context, file) }, mapping, onProgress));
  return streamed || readSeries(kind, await loadFile(context, file), mapping, onProgress);
}

async function examineSeries(
  context: Context,
  kind: SeriesKind,
  { source, partyId }: Sent,
  file: StoredFile,
  mapping?: Mapping,
) {
  const read = await readStoredSeries(context, kind, file, mapping);
  const days = source ? read.days.map((day) => ({ ...day, subject: source })) : read.days;
  const preview = { ...previewOf(read), ...(await checkSubjects(context, kind, days, partyId)) };
  const refuse = (reasons: Reason[]): void => {
    preview.reasons = [...preview.reasons, ...reasons].slice(0, LIMITS.maxProblems);
    preview.reasonCount += reasons.length;
  };
  if (kind === 'prices') refuse(checkArea(read as PricesRead, source as PriceSource));
  if (days.length === 0 && read.problemCount === 0) refuse([{ code: 'uploads.refusal.noValues' }]);
  if (preview.problemCount + preview.reasonCount > 0) return { preview, save: null };

  const { reasons, touched, apply, ...changes } = await planSeries(context, kind, days);
  refuse(reasons);
  if (reasons.length > 0) return { preview, save: null };
  const published = await context.db.run.groupBy({
    by: ['month'],
    where: { status: 'published', month: { in: [...new Set(touched.map(monthOf))] } },
    orderBy: { month: 'asc' },
  });
  const publishedMonths = published.map(({ month }) => month);
  return {
    preview: { ...preview, changes, publishedMonths, series: summariseSeries(kind, days) },
    save: ({ version }: { version: number }) => apply(version),
  };
}

async function examineRecords(
  context: Context,
  kind: RecordKind,
  file: StoredFile,
  mapping?: Mapping,
): Promise<Examined> {
  const read = await readRecords(kind, await loadFile(context, file), mapping);
  const { reasons, added, changed, unchanged, apply } = await planRecords(context, kind, read.records, read.layout);
  if (read.records.length === 0 && read.problemCount === 0) reasons.push({ code: 'uploads.refusal.noValues' });
  const preview = { ...previewOf(read), reasons: reasons.slice(0, LIMITS.maxProblems), reasonCount: reasons.length };
  if (read.problemCount + reasons.length > 0) return { preview, save: null };
  const changes = { added, changed, unchanged, removed: 0 };
  return { preview: { ...preview, changes, records: read.records.slice(0, SAMPLE_ROWS) }, save: ({ id }) => apply(id) };
}

/** Reads a file and checks it against the market. Both the preview and the save do this, so they cannot disagree. */
export function examineUpload(context: Context, upload: Sent, file: StoredFile, mapping?: Mapping): Promise<Examined> {
  const kind = upload.kind as FileKind;
  return isSeriesKind(kind)
    ? examineSeries(context, kind, upload, file, mapping)
    : examineRecords(context, kind, file, mapping);
}
