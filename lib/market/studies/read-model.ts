import { excerpt } from '@/lib/formats/findings';
import { GRID_LIMITS } from '@/lib/formats/grid/grid-findings';
import type { InputFile } from '@/lib/formats/read-result';
import { errorCode } from '@/lib/platform/runtime/error-code';
import { openThread } from '@/lib/platform/runtime/thread';
import type { ModelRead } from './model-thread';

/** The pages' build holds no file that a thread could run, so the command that serves them names its own. */
export async function locateModelThread(): Promise<string> {
  return (process.env.OST_MODEL_THREAD ??= (await import('./model-thread')).THREAD_URL);
}

/** Reads a model and solves its load flow beside the event loop, which a large one would hold for seconds. */
export async function readModel(
  files: InputFile[],
  { maxSeconds, maxHeapMib }: { maxSeconds: number; maxHeapMib: number } = GRID_LIMITS,
): Promise<ModelRead> {
  const thread = openThread<ModelRead>(await locateModelThread(), { modelFiles: files }, maxHeapMib);
  let late = false;
  const timer = setTimeout(() => ((late = true), void thread.stop()), maxSeconds * 1000);
  const read = await thread.outcome;
  clearTimeout(timer);
  if (!(read instanceof Error)) return read;
  if (!late && errorCode(read) !== 'ERR_WORKER_OUT_OF_MEMORY') throw read;
  const file = excerpt(files.map(({ name }) => name).join(', '));
  const values = { seconds: String(maxSeconds), memory: String(maxHeapMib) };
  return { grid: null, problems: [{ file, code: 'tooHeavy', values }], problemCount: 1 };
}
