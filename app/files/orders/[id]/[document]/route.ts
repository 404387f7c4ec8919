import { browserRoute, download } from '@/app/_lib/respond';
import { getOrderDocument } from '@/lib/market/dispatch/order-documents';

export const GET = browserRoute<'id' | 'document'>(async ({ caller, params, language: { locale } }) =>
  download(await getOrderDocument(caller, { ...params, locale } as Parameters<typeof getOrderDocument>[1])),
);
