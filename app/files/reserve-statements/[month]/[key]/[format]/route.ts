import { browserRoute, download } from '@/app/_lib/respond';
import { downloadReserveStatement } from '@/lib/market/balancing/download-statement';

export const GET = browserRoute<'month' | 'key' | 'format'>(
  async ({ caller, params, query: { revision }, language: { locale } }) =>
    download(await downloadReserveStatement(caller, { ...params, format: params.format as 'pdf', revision, locale })),
);
