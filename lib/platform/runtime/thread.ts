import { Worker } from 'node:worker_threads';

/** A thread inherits no loader, so one that starts from the TypeScript source registers its own. */
const fromSource = (url: string): string =>
  `import('tsx/esm/api').then(({ register }) => (register(), import(${JSON.stringify(url)})))`;

/** Runs a module that posts one result. `outcome` never rejects: a fault is its value. */
export function openThread<Result>(url: string, workerData: object, maxHeapMib: number) {
  const isSource = url.endsWith('.ts');
  const thread = new Worker(isSource ? fromSource(url) : new URL(url), {
    eval: isSource,
    execArgv: [],
    workerData,
    resourceLimits: { maxOldGenerationSizeMb: maxHeapMib },
  });
  const outcome = new Promise<Result | Error>((resolve) => {
    thread.once('message', resolve).on('error', resolve);
    thread.once('exit', () => resolve(new Error('The thread ended without a result')));
  });
  return { outcome, stop: () => thread.terminate() };
}
