import { browserRoute, download } from '@/app/_lib/respond';
import { downloadFees } from '@/lib/market/income/download-income';

export const GET = browserRoute(async ({ caller, query }) => download(await downloadFees(caller, query)));
