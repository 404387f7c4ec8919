import { browserRoute, download } from '@/app/_lib/respond';
import { downloadAttachment } from '@/lib/market/registrations/read-registrations';

export const GET = browserRoute<'id'>(async ({ caller, params }) => download(await downloadAttachment(caller, params)));
