import { browserRoute, download } from '@/app/_lib/respond';
import { downloadRegistration } from '@/lib/market/registrations/read-registrations';

export const GET = browserRoute<'id' | 'document'>(async ({ caller, params, language: { locale } }) =>
  download(await downloadRegistration(caller, { ...params, locale })),
);
