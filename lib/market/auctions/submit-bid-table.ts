import { z } from 'zod';
import { readBidTable } from '@/lib/formats/auctions/read-bid-table';
import { LIMITS, MIB } from '@/lib/formats/limits';
import { fileReasons } from '../documents/file-reasons';
import { field } from '../use-case/fields';
import { Refusal, refuseIfAny, type Reason } from '../use-case/refusal';
import { command } from '../use-case/use-case';
import { holdAuction, termsOn } from './auctions';
import { discreetly } from './bid-sets';
import { admissionReasons, checkBids } from './check-bids';
import { acceptBids, biddingParty, forField } from './submit-bids';

const MAX_REASONS = 100;

export const fileFields = {
  name: field.text(255),
  bytes: z.custom<Uint8Array>((value) => value instanceof Uint8Array),
};

export function checkSize(bytes: Uint8Array): void {
  if (bytes.length <= LIMITS.maxMarketDocumentBytes) return;
  const values = { limit: String(LIMITS.maxMarketDocumentBytes / MIB) };
  throw new Refusal('tooLarge', [{ code: 'files.problems.documentTooLarge', values }]);
}

/** In the file's order, and no more than a reader can use. */
export function firstReasons(reasons: Reason[]): Reason[] {
  const ordered = reasons.toSorted((a, b) => (a.row ?? 0) - (b.row ?? 0));
  const more: Reason = { code: 'files.command.moreProblems', values: { count: String(reasons.length - MAX_REASONS) } };
  return reasons.length > MAX_REASONS ? [...ordered.slice(0, MAX_REASONS), more] : ordered;
}

/** A workbook or a CSV table replaces all the party's bids in the auction. */
export const submitBidTable = command({
  action: 'submitBids',
  permission: 'bids.submit',
  input: z.object({ id: field.id, for: forField, ...fileFields }),
  async run(context, { id, name, bytes, ...input }) {
    checkSize(bytes);
    const { party, author } = await biddingParty(context, input.for);
    const auction = await holdAuction(context, id, 'SHARE');
    const read = await readBidTable({ name, bytes }, auction);
    const entries = read.bids.map((bid) => ({ ...bid, fieldOf: () => undefined }));
    const { bids, reasons } = checkBids(entries, auction, (await termsOn(context.db, auction.firstDay)).maxBids);
    const faults = [
      ...fileReasons(read),
      ...read.faults.map(({ code, ...fault }): Reason => ({ ...fault, code: `auctions.bid.${code}` })),
      ...reasons,
    ];
    if (faults.length + bids.length === 0) faults.push({ code: 'auctions.refusal.noBids' });
    refuseIfAny(firstReasons([...(await admissionReasons(context, auction, party)), ...faults]));

    const file = await discreetly(
      context.db.bidFile.create({
        data: { name, bytes: bytes as Uint8Array<ArrayBuffer> },
        select: { id: true },
      }),
    );
    return {
      result: await acceptBids(context, auction, party.id, bids, { ...author, channel: 'table', fileId: file.id }),
      audit: null,
    };
  },
});
