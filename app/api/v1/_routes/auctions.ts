import { readDocumentBody } from '@/app/_lib/read-document-body';
import { eurOf, type Bid } from '@/lib/engine/auctions/bids';
import { downloadBidFile, downloadBidReceipt } from '@/lib/market/auctions/bid-files';
import type { Receipt } from '@/lib/market/auctions/bid-sets';
import { listDefaultBids, saveDefaultBids } from '@/lib/market/auctions/default-bids';
import { getBiddingDesk, getOwnBids, listOwnResults, type OwnBids } from '@/lib/market/auctions/own-bids';
import { submitBidTable } from '@/lib/market/auctions/submit-bid-table';
import type { Accepted } from '@/lib/market/auctions/submit-bids';
import { downloadFees } from '@/lib/market/income/download-income';
import { getFees } from '@/lib/market/income/get-fees';
import { file, files, get, put } from '../_table/declare';
import {
  derived,
  flag,
  id,
  instant,
  list,
  maybeDay,
  maybeText,
  month,
  named,
  number,
  oneOf,
  orNull,
  reason,
  span,
  text,
} from '../_table/shapes';

const auction = {
  id,
  code: text,
  from: text,
  to: text,
  horizon: text,
  status: text,
  ...span,
  opens: instant,
  closes: instant,
  offeredMw: [number],
} as const;
const receipt = derived(
  { id, version: number, received: instant, channel: text, worstCaseEur: number, sha256: text },
  (each: Receipt) => ({
    ...each,
    received: each.receivedAt,
    worstCaseEur: eurOf(each.worstCents),
    sha256: each.digest,
  }),
);
const collateral = derived(
  { limitEur: number, heldEur: number, coverEur: number, exposureEur: number, validTo: maybeDay },
  ({ limitCents, heldCents, freeCents, worstCents, validTo }: OwnBids['collateral']) => ({
    limitEur: eurOf(limitCents),
    heldEur: eurOf(heldCents),
    coverEur: eurOf(freeCents),
    exposureEur: eurOf(worstCents),
    validTo,
  }),
);
const defaultBid = derived({ hour: number, mw: number, eurMwh: number }, ({ product, mw, cents }: Bid) => ({
  hour: product,
  mw,
  eurMwh: eurOf(cents),
}));
const accepted = derived(
  { auction: text, receipt, exposureEur: number, coverEur: number, uncoveredBids: number },
  (each: Accepted) => ({ ...each, coverEur: each.freeEur, uncoveredBids: each.uncoveredCount }),
);

export const auctionRoutes = [
  get('/bidding', getBiddingDesk, 'Open auctions with your receipts, and your collateral', {
    party: named,
    parties: [named],
    acceptance: orNull({ at: instant, byName: maybeText }),
    collateral,
    terms: { maxBids: number, vatPercent: number },
    open: [{ ...auction, receipt: orNull(receipt), uncoveredCount: number }],
  }),
  get(
    '/auction-results',
    listOwnResults,
    'What you won in each auction',
    list({ ...auction, awardedMw: [number], feeEur: number }),
    { searchable: true },
  ),
  put('/auctions/{id}/bid-table', submitBidTable, 'Replace your bids with a filled template', accepted, {
    file: ({ request }) => readDocumentBody(request),
  }),
  ...files('/auctions/{id}/bid-table', downloadBidFile, 'document', {
    xlsx: 'The template with your present bids, as a workbook',
    csv: 'The template with your present bids, as CSV',
  }),
  get('/auctions/{id}/receipts', getOwnBids, 'Every version of your bids in an auction, and what bars you from it', {
    receipts: [receipt],
    obstacles: [reason],
  }),
  ...files('/bid-receipts/{id}', downloadBidReceipt, 'document', {
    pdf: 'A receipt with its bids',
    original: 'The table that the bids came in',
  }),
  get('/default-bids', listDefaultBids, 'Your default bids for daily auctions', {
    maxBids: number,
    directions: [
      { key: text, from: text, to: text, bids: [defaultBid], saved: orNull({ at: instant, byName: maybeText }) },
    ],
  }),
  put(
    '/default-bids/{direction}',
    saveDefaultBids,
    'Replace the default bids of a direction, such as AL-ME; none ends them',
    { count: number },
  ),
  get('/capacity-fees', getFees, 'A month’s capacity fees and refunds', {
    party: named,
    month,
    over: flag,
    totals: { feesEur: number, refundsEur: number, netEur: number, vatEur: number, totalEur: number },
    lines: [
      {
        border: text,
        feesEur: number,
        refundsEur: number,
        netEur: number,
        vatPercent: number,
        vatEur: number,
        totalEur: number,
      },
    ],
    amounts: [
      {
        kind: oneOf('fee', 'curtailment', 'resale', 'release'),
        reference: text,
        direction: text,
        horizon: text,
        ...span,
        hours: number,
        mw: number,
        priceEur: number,
        amountEur: number,
      },
    ],
  }),
  file('/capacity-fees/export', downloadFees, 'A month’s capacity fees as a file'),
];
