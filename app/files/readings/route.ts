import { browserRoute, download } from '@/app/_lib/respond';
import { downloadOwnReadings } from '@/lib/market/metering/download-readings';

export const GET = browserRoute(async ({ caller, query }) => download(await downloadOwnReadings(caller, query)));
