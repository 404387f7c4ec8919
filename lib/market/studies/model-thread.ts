import { parentPort, workerData } from 'node:worker_threads';
import { summarise } from '@/lib/engine/grid/summary';
import { readGrid } from '@/lib/formats/grid/read-grid';
import type { InputFile } from '@/lib/formats/read-result';

/** This module is the thread. Loaded by `import()`, it is a file of its own in the bundle too. */
export const THREAD_URL = import.meta.url;

function examine(files: InputFile[]) {
  const read = readGrid(files);
  return read.grid ? { ...read, grid: JSON.stringify(read.grid), summary: summarise(read.grid) } : read;
}

export type ModelRead = ReturnType<typeof examine>;

const files = (workerData as { modelFiles?: InputFile[] } | null)?.modelFiles;
if (files) parentPort?.postMessage(examine(files));
