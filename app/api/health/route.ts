import { getPortal } from '@/app/_lib/portal';
import { describeMarket } from '@/lib/market/installation/installation';
import { ANONYMOUS } from '@/lib/market/use-case/caller';

export const dynamic = 'force-dynamic';

export async function GET(): Promise<Response> {
  try {
    await describeMarket({ portal: await getPortal(), actor: ANONYMOUS }, {});
    return Response.json({ status: 'ok' });
  } catch {
    return Response.json({ status: 'the database does not answer' }, { status: 503 });
  }
}
