import { download, otherMethod, tokenRoute } from '@/app/_lib/respond';
import { getDayDocument } from '@/lib/market/documents/get-day-document';

export const GET = tokenRoute<'day' | 'document'>(async ({ caller, params, query, language }) =>
  download(await getDayDocument(caller, { ...query, ...params, locale: language.locale })),
);

export { otherMethod as DELETE, otherMethod as PATCH, otherMethod as POST, otherMethod as PUT };
