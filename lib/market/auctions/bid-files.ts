import { z } from 'zod';
import { bidReceiptPdf } from '@/lib/formats/auctions/receipt-pdf';
import { writeBidTable } from '@/lib/formats/auctions/write-bid-table';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { actingParty, partiesToActFor } from '../access/acting-party';
import { field } from '../use-case/fields';
import { denied, found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { allocationFile } from './announce-result';
import { auctionOf } from './auctions';
import { bidsOf, latestSet, receiptOf } from './bid-sets';
import { borderOf } from './directions';
import { loadListed } from './read-auctions';
import { forField } from './submit-bids';

/** `xlsx` and `csv` are the template, with the party's present bids in it; `allocation` is the ENTSO-E result. */
export const downloadBidFile = query({
  permission: 'party.read',
  input: z.object({ id: field.id, for: forField, document: z.string().max(20), locale: z.enum(LOCALES).default('en') }),
  async run(context, input) {
    const { db, now } = context;
    const { party } = await actingParty(context, 'bid', input.for);
    const auction = await loadListed(db, input.id, now);
    const { document: format } = input;
    if (format === 'allocation') return allocationFile(db, auction, await borderOf(db, auction), party.id);
    if (format !== 'xlsx' && format !== 'csv') throw denied('notFound');
    const set = await latestSet(context, auction.id, party.id);
    const bytes = await writeBidTable(auction, set ? bidsOf(set) : [], format, language(input.locale));
    return { name: `${auction.code}-${party.code}.${format}`, format, bytes };
  },
});

/** One version of a party's bids: its receipt as `pdf`, or the `original` table that it came in. */
export const downloadBidReceipt = query({
  permission: 'party.read',
  input: z.object({ id: field.id, document: z.string().max(20), locale: z.enum(LOCALES).default('en') }),
  async run(context, { id, document, locale }) {
    const parties = await partiesToActFor(context, 'bid');
    const set = found(
      await context.db.bidSet.findUnique({
        where: { id, partyId: { in: parties.map((party) => party.id) } },
        include: { auction: true, file: true },
      }),
    );
    if (document === 'original') return found(set.file);
    if (document !== 'pdf') throw denied('notFound');
    const [auction, party] = [auctionOf(set.auction), found(parties.find((each) => each.id === set.partyId))];
    const bytes = await bidReceiptPdf({ auction, party, receipt: receiptOf(set), bids: bidsOf(set) }, language(locale));
    return { name: `${auction.code}-${party.code}-${set.version}.pdf`, format: 'pdf', bytes };
  },
});
