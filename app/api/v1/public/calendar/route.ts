import type { z } from 'zod';
import { publicRoute } from '@/app/_lib/respond';
import { utcText } from '@/lib/engine/time/market-time';
import { calendarInput, getPublicCalendar } from '@/lib/market/publication/get-calendar';
import { readQuery } from '../../schemas';
import type { calendarList } from '../schemas';
import { validated } from '../validators';

export const GET = publicRoute(async ({ request, caller, query }) => {
  const { months } = await getPublicCalendar(caller, readQuery(calendarInput, query));
  const items = months.map(({ month, calendar, publishedAt }) => ({
    ...{ month, report_on: calendar.report, disputes_end_on: calendar.disputesUntil, invoice_on: calendar.invoice },
    ...{ netting_on: calendar.netting, payment_on: calendar.payment },
    published_at: publishedAt && utcText(+publishedAt),
  }));
  return validated(request, { content: { items, next: null } satisfies z.output<typeof calendarList> });
});
