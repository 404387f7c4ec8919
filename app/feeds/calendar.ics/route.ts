import { publicRoute } from '@/app/_lib/respond';
import { getCalendarFeed } from '@/lib/market/cycle/get-calendar-feed';

export const GET = publicRoute(
  async ({ caller, language: { locale } }) =>
    new Response(await getCalendarFeed(caller, { locale }), {
      headers: { 'content-type': 'text/calendar; charset=utf-8' },
    }),
);
