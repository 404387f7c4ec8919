import { approveInvoices, proposeInvoices } from '@/lib/market/billing/issue-month';
import { loadDocuments } from '@/lib/market/billing/open-documents';
import { submitPartyInvoice } from '@/lib/market/billing/party-invoice';
import { setSellerDetails } from '@/lib/market/billing/seller';
import { enterRate } from '@/lib/market/registers/rates';
import { dayAt } from '@/lib/engine/time/market-time';

export const SELLER = {
  name: 'Made-up Operator sh.a.',
  nipt: 'Z00000000A',
  address: 'Rruga e Provës 1, Tiranë',
  bankName: 'Made-up Bank',
  iban: 'AL47212110090000000235698741',
};

export const SMALL_PDF = Buffer.from('%PDF-1.4\n%%EOF\n');

const todayOf = async (market) => dayAt((await market.portal.clock.now()).getTime());

/** Enters today's rate, and has one member of staff propose and another approve. Gives the new documents. */
export async function invoiceMonth(market, month, eurAll = '100') {
  if ((await market.db.sellerDetails.count()) === 0) await setSellerDetails(market.admin, SELLER);
  await enterRate(market.admin, { day: await todayOf(market), eurAll });
  market.clerk ??= await market.as('settlement');
  const { id, issued } = await proposeInvoices(market.clerk, { month });
  if (!issued) await approveInvoices(market.admin, { id });
  return loadDocuments(market.db, { batchId: id });
}

/** The party sends its own invoice for figures that the portal prepared. */
export async function sendOwnInvoice(market, caller, { id, number, total }, changes = {}) {
  const file = { name: 'fatura.pdf', bytes: SMALL_PDF };
  const own = { number: number.replace('PF', 'OWN'), issuedOn: await todayOf(market) };
  return submitPartyInvoice(caller, { id, total, ...own, ...file, ...changes });
}
