'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { addAuctionSeries, endAuctionSeries } from '@/lib/market/auctions/auction-series';
import { cancelAuction, postponeAuction } from '@/lib/market/auctions/change-auction';
import { createAuction } from '@/lib/market/auctions/create-auction';

export async function createAuctionAction(_: FormState, form: FormData) {
  return submit(createAuction, form, ({ id }) => ({ redirect: `/operator/auctions/${id}` }));
}

export async function addAuctionSeriesAction(_: FormState, form: FormData) {
  return submit(addAuctionSeries, form);
}

export async function endAuctionSeriesAction(_: FormState, form: FormData) {
  return submit(endAuctionSeries, form);
}

export async function postponeAuctionAction(_: FormState, form: FormData) {
  return submit(postponeAuction, form);
}

export async function cancelAuctionAction(_: FormState, form: FormData) {
  return submit(cancelAuction, form);
}
