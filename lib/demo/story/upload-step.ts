import type { PriceSource } from '@/lib/engine/rules/catalogue';
import { MINUTE_MS } from '@/lib/engine/time/days';
import type { Instant } from '@/lib/engine/time/market-time';
import type { FieldName } from '@/lib/formats/file-kinds';
import type { FileKind } from '@/lib/formats/read-result';
import { writeCsvBytes, type CsvCell } from '@/lib/formats/tables/write-csv';
import { requestSave } from '@/lib/market/uploads/decide-upload';
import type { Preview } from '@/lib/market/uploads/preview';
import { receiveUpload } from '@/lib/market/uploads/receive-upload';
import { fromJson } from '@/lib/platform/database/columns';
import { callerOf, finishJobs, type Stage, type Step } from './steps';

export interface DemoFile {
  kind: FileKind;
  source?: PriceSource;
  name: string;
  columns: FieldName[];
  /** Called when the file is sent, so that only one is in memory at a time. */
  rows(): CsvCell[][];
}

const MINUTES_A_FILE = 3;

async function upload(stage: Stage, by: { email: string }, { columns, rows, ...file }: DemoFile): Promise<void> {
  const caller = await callerOf(stage, by);
  const { id } = await receiveUpload(caller, { ...file, bytes: writeCsvBytes([columns, ...rows()]) });
  async function reach(expected: 'ready' | 'saved'): Promise<void> {
    await finishJobs(stage);
    const { status, preview } = await stage.portal.database.db.upload.findUniqueOrThrow({ where: { id } });
    if (status === expected) return;
    const { problems, reasons } = fromJson<Preview>(preview);
    throw new Error(`The demo's file ${file.name} was refused: ${JSON.stringify([...problems, ...reasons][0])}`);
  }
  await reach('ready');
  await requestSave(caller, { id });
  await reach('saved');
}

/** Somebody sends these files as CSV, one after another, and confirms each preview. */
export const uploadSteps = (from: Instant, by: { email: string }, files: DemoFile[]): Step[] =>
  files.map((file, index) => ({
    at: from + index * MINUTES_A_FILE * MINUTE_MS,
    run: (stage) => upload(stage, by, file),
  }));
