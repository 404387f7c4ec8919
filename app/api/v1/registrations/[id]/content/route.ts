import { download, otherMethod, tokenRoute } from '@/app/_lib/respond';
import { downloadRegistration } from '@/lib/market/registrations/read-registrations';

export const GET = tokenRoute<'id'>(async ({ caller, params: { id }, language: { locale } }) =>
  download(await downloadRegistration(caller, { id, document: 'content', locale })),
);

export { otherMethod as DELETE, otherMethod as PATCH, otherMethod as POST, otherMethod as PUT };
