import { browserRoute, download } from '@/app/_lib/respond';
import { downloadStatement } from '@/lib/market/statements/download-statement';

export const GET = browserRoute<'id' | 'document'>(async ({ caller, params, language: { locale } }) =>
  download(await downloadStatement(caller, { ...params, locale })),
);
