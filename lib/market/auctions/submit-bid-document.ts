import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { MAX_ID_LENGTH, REASON, ROLE, type ReasonCode } from '@/lib/formats/entsoe/codes';
import { marketIdOf } from '@/lib/formats/entsoe/parts';
import { readBidDocument } from '@/lib/formats/entsoe/read-bid-document';
import type { HeadingRead } from '@/lib/formats/entsoe/read-heading';
import { writeAcknowledgement } from '@/lib/formats/entsoe/write-acknowledgement';
import { excerpt } from '@/lib/formats/findings';
import { sha256 } from '@/lib/platform/access/secrets';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language, type Language, type MessageKey } from '@/lib/platform/i18n/translator';
import { partiesToActFor } from '../access/acting-party';
import { homeOperator } from '../borders/borders';
import { archiveDocument, hasRoomForRefusal } from '../documents/archive';
import { fileReasons } from '../documents/file-reasons';
import { describeReason, found, type Reason } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { checkBidSeries } from './check-bid-document';
import { checkSize, fileFields, firstReasons } from './submit-bid-table';
import { acceptBids, biddingParty, forField, type Accepted } from './submit-bids';

/** No gate ever opens this seal: a refused document's bids stay their sender's alone. */
const SEALED_FOR_GOOD = 'never';

const REASON_CODES: Partial<Record<MessageKey, ReasonCode>> = {
  'auctions.refusal.gateClosed': REASON.gateClosed,
  'auctions.refusal.notOpen': REASON.gateClosed,
  'auctions.refusal.cancelled': REASON.auctionCancelled,
  'auctions.refusal.rulesNotAccepted': REASON.noContract,
  'auctions.refusal.otherSender': REASON.senderInvalid,
  'auctions.refusal.otherSubject': REASON.partyInvalid,
  'auctions.refusal.otherReceiver': REASON.receiverIncorrect,
  'auctions.refusal.oldRevision': REASON.versionConflict,
  'auctions.bid.otherAreas': REASON.areaInvalid,
  'auctions.bid.otherLength': REASON.resolutionInconsistent,
  'auctions.bid.noProduct': REASON.intervalIncorrect,
  'auctions.bid.overOffer': REASON.capacityExceeded,
};

const codeOf = ({ code }: Reason): ReasonCode =>
  REASON_CODES[code] ?? (code.startsWith('files.') ? REASON.unprocessable : REASON.againstRules);

/** With its place in the file: a table's row, or a document's line. */
export function describeInFile(reason: Reason, words: Language, inXml: boolean): string {
  const { row, field: column } = reason;
  const cause = describeReason(reason, words);
  if (row === undefined) return column ? words.t('files.at.column', { column, cause }) : cause;
  if (!column) return words.t(inXml ? 'files.at.line' : 'files.at.row', { row: String(row), cause });
  return words.t(inXml ? 'files.at.element' : 'files.at.cell', { row: String(row), column, cause });
}

/** The bidder is the document's subject, if the caller may act for it and has not named another. */
async function partiesOf(context: Context, heading: HeadingRead | null, named: string | null) {
  const allowed = await partiesToActFor(context, 'bid');
  const rows = await context.db.party.findMany({ where: { id: { in: allowed.map(({ id }) => id) } } });
  const own = found(rows.find(({ id }) => id === allowed[0]!.id));
  const home = await homeOperator(context.db);
  const names = (id: string, party: (typeof rows)[number]) => id === marketIdOf(party) || id === party.code;
  const subjectId = heading?.subject || heading?.sender || '';
  const subject = rows.find((party) => names(subjectId, party) && (!named || party.code === named));

  const reasons: Reason[] = [];
  const wrong = (code: MessageKey, value: string, expected = '') =>
    reasons.push({ code, values: { value: excerpt(value), expected } });
  if (heading && !names(heading.sender, own)) wrong('auctions.refusal.otherSender', heading.sender, marketIdOf(own));
  if (heading && !subject) wrong('auctions.refusal.otherSubject', subjectId);
  if (heading && home && heading.receiver !== home.eic)
    wrong('auctions.refusal.otherReceiver', heading.receiver, home.eic);
  return { reasons, bidder: subject?.code ?? named, sender: home?.eic ?? 'OST', receiver: marketIdOf(own) };
}

/**
 * An ENTSO-E bid document replaces the party's bids in every auction that it names, or in none. A refusal is an answer
 * here and is not thrown, so that the document and its acknowledgement stay in the archive.
 */
export const submitBidDocument = command({
  action: 'submitBids',
  permission: 'bids.submit',
  input: z.object({ for: forField, ...fileFields, locale: z.enum(LOCALES).default('en') }),
  async run(context, { name, bytes, locale, ...input }) {
    checkSize(bytes);
    const read = await readBidDocument(bytes);
    const { heading } = read;
    const { bidder, sender, receiver, reasons: misaddressed } = await partiesOf(context, heading, input.for);
    const { party, author } = await biddingParty(context, bidder);
    const [reference, revision] = [heading?.id.slice(0, MAX_ID_LENGTH) || null, heading?.revision ?? 1];

    const earlier = reference
      ? await context.db.marketDocument.findFirst({
          where: { partyId: party.id, kind: 'bid', accepted: true, reference },
          select: { revision: true, sha256: true },
          orderBy: { revision: 'desc' },
        })
      : null;
    // A retry must not undo what the party has changed since.
    const repeated = earlier?.sha256 === sha256(bytes);
    const checked =
      heading && !repeated ? await checkBidSeries(context, read.series, party) : { sets: [], reasons: [] };
    const stale: Reason[] =
      earlier && !repeated && revision <= (earlier.revision ?? 1)
        ? [{ code: 'auctions.refusal.oldRevision', values: { revision: String(earlier.revision ?? 1) } }]
        : [];
    const reasons = firstReasons([...misaddressed, ...stale, ...fileReasons(read), ...checked.reasons]);

    const accepted: Accepted[] = [];
    const origin = { ...author, channel: 'document', documentMrid: reference, documentRevision: revision } as const;
    for (const { auction, bids } of reasons.length > 0 ? [] : checked.sets) {
      accepted.push(await acceptBids(context, auction, party.id, bids, origin));
    }

    const words = language(locale);
    const uncovered = accepted.at(-1)?.uncoveredCount ?? 0;
    const id = randomUUID();
    const acknowledgement = writeAcknowledgement({
      ...{ id, createdAt: context.now.getTime(), sender, receiver, accepted: reasons.length === 0 },
      ...{ senderRole: ROLE.capacityAllocator, receiverRole: ROLE.capacityTrader },
      received: { id: heading?.id, revision: heading?.revision },
      text: repeated ? words.t('auctions.file.repeated') : undefined,
      reasons: [
        ...reasons.map((reason) => ({ code: codeOf(reason), text: describeInFile(reason, words, true) })),
        ...accepted.map(({ auction, receipt }) => ({
          code: REASON.information,
          text: `${auction} ${receipt.version} ${receipt.digest}`,
        })),
        ...(uncovered > 0
          ? [{ code: REASON.creditExceeded, text: words.t('auctions.bids.uncovered', { count: uncovered }) }]
          : []),
      ],
    });

    const seals = accepted.length > 0 ? checked.sets.map(({ auction }) => auction.id) : [SEALED_FOR_GOOD];
    const filed = { partyId: party.id, seals, day: checked.sets[0]?.auction.firstDay };
    if (!repeated && (reasons.length === 0 || (await hasRoomForRefusal(context, { partyId: party.id })))) {
      const received = await archiveDocument(context, {
        ...filed,
        direction: 'received',
        kind: 'bid',
        name,
        bytes,
        reference,
        revision,
        reasons,
      });
      await archiveDocument(context, {
        ...{ ...filed, id, direction: 'sent', kind: 'acknowledgement', answersId: received.id },
        ...{ name: `acknowledgement-${id}.xml`, bytes: acknowledgement, reference: id },
      });
    }
    return { result: { reasons, accepted, repeated, acknowledgement }, audit: null };
  },
});
