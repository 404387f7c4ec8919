'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { acceptAuctionRules } from '@/lib/market/auctions/bidders';
import { saveDefaultBids } from '@/lib/market/auctions/default-bids';
import { submitBids, withdrawBids } from '@/lib/market/auctions/submit-bids';

interface GridBid {
  product: number;
  mw: string;
  eur_mwh: string;
}

export async function acceptAuctionRulesAction(_: FormState, form: FormData) {
  return submit(acceptAuctionRules, form);
}

export async function submitBidsAction(
  to: { id: string; for?: string; basedOn: number; starts: string[] },
  typed: GridBid[],
) {
  const bids = typed.map((bid) => ({ ...bid, start: to.starts[bid.product] }));
  return submit(submitBids, { ...to, bids }, ({ receipt }, { t }) => ({
    notice: t('auctions.bids.sent', { version: String(receipt.version) }),
  }));
}

export async function withdrawBidsAction(_: FormState, form: FormData) {
  return submit(withdrawBids, form);
}

export async function saveDefaultBidsAction(to: { direction: string; for?: string }, typed: GridBid[]) {
  return submit(saveDefaultBids, { ...to, bids: typed.map((bid) => ({ ...bid, hour: bid.product })) });
}
