import { z } from 'zod';
import { eurOf, type Bid } from '@/lib/engine/auctions/bids';
import { lock } from '@/lib/platform/database/database';
import { actingParty } from '../access/acting-party';
import { because, field, optional } from '../use-case/fields';
import { conflict, refuseIfAny } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { holdAuction, termsOn, type Auction } from './auctions';
import { appendSet, latestSet, receiptOf, type Origin } from './bid-sets';
import { admissionReasons, checkBids, gateReasons, type Entry } from './check-bids';
import { exposureOf } from './collateral';

/*
 * No command that takes bids writes an audit entry, a notice or a job: others can read those, and even the fact that a
 * party has bid is sealed. The bids' own table is append-only, and their receipts enter the trail at clearing.
 */

/** 25 hours with the most bids that the parameter can allow. */
export const MAX_BIDS = 2_500;

export const forField = optional(field.code);
export const numberField = z.union([z.string().trim().max(40), z.number().transform(String)]).default('');

/** The party that a call bids for, whose bids no other call changes until this one ends. */
export async function biddingParty(context: Context, code: string | null) {
  const { party, audit } = await actingParty(context, 'bid', code);
  await lock(context, `bids:${party.id}`);
  return { party, author: { createdByName: context.actorName, delegate: audit.delegate ?? null } };
}

export async function acceptBids(context: Context, auction: Auction, partyId: string, bids: Bid[], origin: Origin) {
  const receipt = receiptOf(await appendSet(context, auction, partyId, bids, origin));
  const { worstCents, freeCents, uncovered } = await exposureOf(context, partyId, context.now);
  return {
    auction: auction.code,
    receipt,
    exposureEur: eurOf(worstCents),
    freeEur: eurOf(freeCents),
    /** In all open auctions together. */
    uncoveredCount: [...uncovered.values()].flat().length,
  };
}

export type Accepted = Awaited<ReturnType<typeof acceptBids>>;

const channelOf = (context: Context) => (userOf(context).scopes ? 'api' : 'grid');

const startField = z
  .string()
  .refine((text) => z.iso.datetime({ offset: true }).safeParse(text).success, because('auctions.bid.start'))
  .transform(Date.parse);

/** Replaces all the party's bids in the auction. */
export const submitBids = command({
  action: 'submitBids',
  permission: 'bids.submit',
  input: z.object({
    id: field.id,
    for: forField,
    /** The version that the sender last saw, 0 for none. With it, a colleague's change is not overwritten unseen. */
    basedOn: z.int().min(0).nullish(),
    bids: z.array(z.object({ start: startField.nullish(), mw: numberField, eur_mwh: numberField })).max(MAX_BIDS),
  }),
  async run(context, input) {
    const { party, author } = await biddingParty(context, input.for);
    const auction = await holdAuction(context, input.id, 'SHARE');
    const entries = input.bids.map(({ start, mw, eur_mwh }, index): Entry => ({
      row: index + 1,
      start: start ?? null,
      mw,
      eurMwh: eur_mwh,
      fieldOf: (part) => `bids.${index}.${part}`,
    }));
    const { maxBids } = await termsOn(context.db, auction.firstDay);
    const { bids, reasons } = checkBids(entries, auction, maxBids);
    if (entries.length === 0) reasons.push({ code: 'auctions.refusal.noBids' });
    refuseIfAny([...(await admissionReasons(context, auction, party)), ...reasons]);

    const latest = await latestSet(context, auction.id, party.id);
    if (latest && (input.basedOn ?? latest.version) !== latest.version) {
      throw conflict('auctions.refusal.changedMeanwhile', { time: { instant: latest.receivedAt.getTime() } });
    }
    return {
      result: await acceptBids(context, auction, party.id, bids, { ...author, channel: channelOf(context) }),
      audit: null,
    };
  },
});

/** Open to a suspended party too: it only lowers what the party can owe. */
export const withdrawBids = command({
  action: 'submitBids',
  permission: 'bids.submit',
  input: z.object({ id: field.id, for: forField }),
  async run(context, input) {
    const { party, author } = await biddingParty(context, input.for);
    const auction = await holdAuction(context, input.id, 'SHARE');
    refuseIfAny(gateReasons(auction, context.now));
    if (!(await latestSet(context, auction.id, party.id))) throw conflict('auctions.refusal.nothingToWithdraw');
    return {
      result: await acceptBids(context, auction, party.id, [], { ...author, channel: channelOf(context) }),
      audit: null,
    };
  },
});
