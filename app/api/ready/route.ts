import { getPortal } from '@/app/_lib/portal';
import { whyNotReady } from '@/lib/market/operations/health';

export const dynamic = 'force-dynamic';

export async function GET(): Promise<Response> {
  const cause = await whyNotReady(getPortal());
  return Response.json(
    { status: cause ?? 'ready' },
    { status: cause ? 503 : 200, headers: { 'cache-control': 'no-store' } },
  );
}
