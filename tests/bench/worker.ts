// The portal's side of the benchmark: a process of its own that runs each job that it is sent, as a worker does.
import { closePortal, openPortal } from '@/lib/market/installation/open-portal';
import { runJob } from '@/lib/market/jobs/run-job';

const portal = await openPortal(process.env.DATABASE_URL!);

process.on('message', async (jobId: string) => {
  await runJob(portal, jobId);
  process.send!(process.resourceUsage().maxRSS * 1024);
});
process.on('disconnect', () => closePortal(portal));
process.send!(0);
