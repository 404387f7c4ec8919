import { browserRoute, download } from '@/app/_lib/respond';
import { getStudyDocument } from '@/lib/market/studies/read-studies';

export const GET = browserRoute<'id' | 'document'>(async ({ caller, params, language: { locale } }) =>
  download(await getStudyDocument(caller, { ...params, locale })),
);
