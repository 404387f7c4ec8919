import { download, otherMethod, tokenRoute } from '@/app/_lib/respond';
import { downloadDocument } from '@/lib/market/documents/read-documents';

export const GET = tokenRoute<'id'>(async ({ caller, params }) =>
  download(await downloadDocument(caller, { ...params, answer: true })),
);

export { otherMethod as DELETE, otherMethod as PATCH, otherMethod as POST, otherMethod as PUT };
