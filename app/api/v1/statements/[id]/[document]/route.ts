import { otherMethod, tokenRoute, download } from '@/app/_lib/respond';
import { downloadStatement } from '@/lib/market/statements/download-statement';

export const GET = tokenRoute<'id' | 'document'>(async ({ caller, params, language: { locale } }) =>
  download(await downloadStatement(caller, { ...params, locale })),
);

export { otherMethod as DELETE, otherMethod as PATCH, otherMethod as POST, otherMethod as PUT };
