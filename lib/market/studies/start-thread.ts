import type { StudyResult } from '@/lib/engine/grid/study/study';
import { openThread } from '@/lib/platform/runtime/thread';
import type { StudyOrder } from './study-thread';

const MAX_HEAP_MB = 1024;

/** Calculates a study beside the event loop. `outcome` never rejects: a fault is its value. */
export async function startThread(inputs: Omit<StudyOrder, 'percent'>) {
  const { THREAD_URL } = await import('./study-thread');
  const percent = new Int32Array(new SharedArrayBuffer(4));
  const studyOrder: StudyOrder = { ...inputs, percent };
  return {
    ...openThread<StudyResult>(THREAD_URL, { studyOrder }, MAX_HEAP_MB),
    percent: () => Atomics.load(percent, 0),
  };
}
