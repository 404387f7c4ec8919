import { readFileSync } from 'node:fs';
import { READERS } from './readers';

/** Reads each `[reader, path]` that it is sent, and answers with the reasons and what reading cost. */
process.on('message', async ([reader, path]) => {
  const before = process.cpuUsage();
  const { reasons } = await READERS[reader]({ name: 'large', bytes: readFileSync(path) }, '2026-01-31');
  const { user, system } = process.cpuUsage(before);
  process.send({ reasons, cpuSeconds: (user + system) / 1e6, peakMib: process.resourceUsage().maxRSS / 1024 });
});
