import { browserRoute, download } from '@/app/_lib/respond';
import { getDayDocument } from '@/lib/market/documents/get-day-document';

export const GET = browserRoute<'day' | 'document'>(async ({ caller, params, query, language }) =>
  download(await getDayDocument(caller, { ...query, ...params, locale: language.locale })),
);
