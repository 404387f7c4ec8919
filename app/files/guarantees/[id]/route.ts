import { browserRoute, download } from '@/app/_lib/respond';
import { downloadGuarantee } from '@/lib/market/guarantees/read-guarantees';

export const GET = browserRoute<'id'>(async ({ caller, params }) => download(await downloadGuarantee(caller, params)));
