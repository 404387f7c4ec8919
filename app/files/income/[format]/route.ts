import { browserRoute, download } from '@/app/_lib/respond';
import { downloadIncomeReport } from '@/lib/market/income/download-income';

export const GET = browserRoute<'format'>(async ({ caller, params, query: { year }, language: { locale } }) =>
  download(await downloadIncomeReport(caller, { year, format: params.format as 'pdf', locale })),
);
