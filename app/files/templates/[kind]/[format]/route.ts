import { browserRoute, download } from '@/app/_lib/respond';
import { getTemplate } from '@/lib/market/uploads/get-template';

export const GET = browserRoute<'kind' | 'format'>(async ({ caller, params, language: { locale } }) =>
  download(await getTemplate(caller, { ...params, locale } as Parameters<typeof getTemplate>[1])),
);
