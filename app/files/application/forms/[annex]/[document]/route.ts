import { browserRoute, download } from '@/app/_lib/respond';
import { downloadPartyApplicationForm } from '@/lib/market/applications/read-own';

export const GET = browserRoute<'annex' | 'document'>(async ({ caller, params, language: { locale } }) =>
  download(await downloadPartyApplicationForm(caller, { ...params, locale })),
);
