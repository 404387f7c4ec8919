import { browserRoute, download } from '@/app/_lib/respond';
import { downloadPointReadings } from '@/lib/market/metering/download-readings';

export const GET = browserRoute<'id' | 'format'>(async ({ caller, params, query: { month }, language: { locale } }) => {
  const input = { ...params, month, locale } as Parameters<typeof downloadPointReadings>[1];
  return download(await downloadPointReadings(caller, input));
});
