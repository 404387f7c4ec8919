import { parentPort, workerData } from 'node:worker_threads';
import type { Grid } from '@/lib/engine/grid/model';
import { runStudy } from '@/lib/engine/grid/study/run-study';
import type { StudySettings } from '@/lib/engine/grid/study/study';

export interface StudyOrder {
  /** As JSON text: the thread parses it, so that the web's own does not. */
  grid: string;
  settings: StudySettings;
  /** Shared memory, in which the thread keeps its percent. */
  percent: Int32Array;
}

/** This module is the thread. Loaded by `import()`, it is a file of its own in the bundle too. */
export const THREAD_URL = import.meta.url;

const order = (workerData as { studyOrder?: StudyOrder } | null)?.studyOrder;
if (order) {
  const { grid, settings, percent } = order;
  parentPort?.postMessage(
    runStudy(JSON.parse(grid) as Grid, settings, (part) => Atomics.store(percent, 0, 100 * part)),
  );
}
