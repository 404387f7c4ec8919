import { browserRoute, download } from '@/app/_lib/respond';
import { downloadControlReport } from '@/lib/market/control/reports';

export const GET = browserRoute<'id'>(async ({ caller, params: { id }, language: { locale } }) =>
  download(await downloadControlReport(caller, { id, locale })),
);
