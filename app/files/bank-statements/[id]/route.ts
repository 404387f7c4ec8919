import { browserRoute, download } from '@/app/_lib/respond';
import { downloadBankStatement } from '@/lib/market/payments/import-statement';

export const GET = browserRoute<'id'>(async ({ caller, params }) =>
  download(await downloadBankStatement(caller, params)),
);
