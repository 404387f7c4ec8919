import { browserRoute, download } from '@/app/_lib/respond';
import { getVisit } from '@/app/_registrations/visit';
import { downloadApplicantAttachment } from '@/lib/market/applications/read-own';

export const GET = browserRoute<'id'>(async ({ caller, params: { id } }) =>
  download(await downloadApplicantAttachment(caller, { id, visit: await getVisit() })),
);
