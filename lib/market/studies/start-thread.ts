import { Worker } from 'node:worker_threads';
import type { StudyResult } from '@/lib/engine/grid/study/study';
import type { StudyOrder } from './study-thread';

const MAX_HEAP_MB = 1024;

/** A thread inherits no loader, so one that starts from the TypeScript source registers its own. */
const fromSource = (url: string): string =>
  `import('tsx/esm/api').then(({ register }) => (register(), import(${JSON.stringify(url)})))`;

/** Calculates a study beside the event loop. `outcome` never rejects: a fault is its value. */
export async function startThread(inputs: Omit<StudyOrder, 'percent'>) {
  const { THREAD_URL } = await import('./study-thread');
  const percent = new Int32Array(new SharedArrayBuffer(4));
  const isSource = THREAD_URL.endsWith('.ts');
  const thread = new Worker(isSource ? fromSource(THREAD_URL) : new URL(THREAD_URL), {
    eval: isSource,
    execArgv: [],
    workerData: { studyOrder: { ...inputs, percent } satisfies StudyOrder },
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
  });
  const outcome = new Promise<StudyResult | Error>((resolve) => {
    thread.once('message', resolve).on('error', resolve);
    thread.once('exit', () => resolve(new Error('The study’s thread ended without a result')));
  });
  return { outcome, percent: () => Atomics.load(percent, 0), stop: () => thread.terminate() };
}
