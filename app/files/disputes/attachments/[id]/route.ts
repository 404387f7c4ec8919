import { browserRoute, download } from '@/app/_lib/respond';
import { downloadDisputeFile } from '@/lib/market/disputes/read-disputes';

export const GET = browserRoute<'id'>(async ({ caller, params }) =>
  download(await downloadDisputeFile(caller, params)),
);
