import { browserRoute } from '@/app/_lib/respond';
import { readAttachment } from '@/app/_registrations/read-attachment';
import { getVisit } from '@/app/_registrations/visit';
import { attachAsApplicant } from '@/lib/market/applications/edit';
import { getApplicantApplication } from '@/lib/market/applications/read-own';

export const POST = browserRoute(async ({ request, caller, query }) => {
  const visit = await getVisit();
  // A stranger's file is refused before it is read.
  await getApplicantApplication(caller, { visit });
  const address = request.headers.get('x-forwarded-for') ?? 'unknown';
  const input = { ...query, visit, address, bytes: await readAttachment(request) } as Parameters<
    typeof attachAsApplicant
  >[1];
  return Response.json(await attachAsApplicant(caller, input), { status: 201 });
});
