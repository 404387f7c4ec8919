import { browserRoute } from '@/app/_lib/respond';
import { getOrderPulse } from '@/lib/market/dispatch/read-orders';

export const GET = browserRoute(async ({ caller }) => Response.json(await getOrderPulse(caller, {})));
