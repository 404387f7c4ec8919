import { getPortal } from '@/app/_lib/portal';
import { metricsText } from '@/lib/market/operations/metrics';
import { bearsToken, metricsToken } from '@/lib/platform/runtime/metrics';

export const dynamic = 'force-dynamic';

/** The token is the server's own and no user's, so that it can be checked while the database is down. */
export async function GET(request: Request): Promise<Response> {
  const token = metricsToken();
  if (!token) return new Response(null, { status: 404 });
  if (!bearsToken(request.headers.get('authorization'), token))
    return new Response(null, { status: 401, headers: { 'www-authenticate': 'Bearer' } });
  const headers = { 'content-type': 'text/plain; version=0.0.4; charset=utf-8', 'cache-control': 'no-store' };
  return new Response(await metricsText(getPortal()), { headers });
}
