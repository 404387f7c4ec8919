import { redirect } from 'next/navigation';
import { load } from '@/app/_lib/caller';
import { listUnbilledMonths } from '@/lib/market/billing/read-months';

/** Opens the oldest month that has a published run to invoice, or else last month. */
export default async function NextMonthToInvoice() {
  const { months, lastMonth } = await load(listUnbilledMonths, {});
  redirect(`/operator/invoices/months/${months.find(({ published }) => published)?.month ?? lastMonth}`);
}
