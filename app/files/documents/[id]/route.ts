import { browserRoute, download } from '@/app/_lib/respond';
import { downloadDocument } from '@/lib/market/documents/read-documents';

export const GET = browserRoute<'id'>(async ({ caller, params }) => download(await downloadDocument(caller, params)));
