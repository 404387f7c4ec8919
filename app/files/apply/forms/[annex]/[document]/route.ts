import { browserRoute, download } from '@/app/_lib/respond';
import { getVisit } from '@/app/_registrations/visit';
import { downloadApplicantForm } from '@/lib/market/applications/read-own';

export const GET = browserRoute<'annex' | 'document'>(async ({ caller, params, language: { locale } }) =>
  download(await downloadApplicantForm(caller, { ...params, locale, visit: await getVisit() })),
);
