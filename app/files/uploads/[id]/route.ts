import { browserRoute, download } from '@/app/_lib/respond';
import { getOriginal } from '@/lib/market/uploads/read-uploads';

export const GET = browserRoute<'id'>(async ({ caller, params }) => download(await getOriginal(caller, params)));
