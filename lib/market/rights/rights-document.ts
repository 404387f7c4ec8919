import { z } from 'zod';
import { hoursIn, spanOfDays, spanOfMonth } from '@/lib/engine/capacity/spans';
import { HOUR_MS } from '@/lib/engine/time/days';
import { utcText } from '@/lib/engine/time/market-time';
import { TABLE_FORMATS, writeTable } from '@/lib/formats/capacity/write-table';
import { marketIdOf } from '@/lib/formats/entsoe/parts';
import { writeRightsDocument } from '@/lib/formats/entsoe/write-capacity-documents';
import { groupBy } from '@/lib/formats/group-by';
import { sha256 } from '@/lib/platform/access/secrets';
import { endsOf, homeOperator, loadBorders } from '../borders/borders';
import { field, optional } from '../use-case/fields';
import { found, Refusal } from '../use-case/refusal';
import { query, type Context } from '../use-case/use-case';
import { loadPositions } from './ledger';
import { deadlineOf } from './own-rights';
import { loadPartyNames, partyInView } from './rights-view';

export const RIGHTS_FORMATS = [...TABLE_FORMATS, 'xml'] as const;
const COLUMNS = ['party', 'from', 'to', 'horizon', 'auction', 'start', 'end', 'capacity_mw', 'price_eur_mwh'];

const periodInput = z.object({ day: optional(field.day), month: optional(field.month), party: optional(field.code) });

async function loadRights(context: Context, { day, month, party }: z.output<typeof periodInput>) {
  const { db } = context;
  if (!day === !month) throw new Refusal('invalid', [{ code: 'rights.refusal.dayOrMonth', field: 'day' }]);
  const span = day ? spanOfDays(day) : spanOfMonth(month!);
  const partyId = await partyInView(context, party);
  const [borders, named] = [await loadBorders(db), await loadPartyNames(db)];
  const rights = (await loadPositions(db, span, { partyId })).map((position) => ({
    ...named(position),
    ...endsOf(found(borders.find(({ id }) => id === position.borderId)), position.flow),
  }));
  const rows = rights.map(({ party, from, to, horizon, reference, start, end, mw, priceEur }) => ({
    ...{ party: party.code, from: from.code, to: to.code, horizon, auction: reference },
    ...{ start: utcText(start), end: utcText(end), capacity_mw: String(mw), price_eur_mwh: priceEur },
  }));
  return { span, period: (day ?? month)!, partyId, rights, rows };
}

/** What is held on a day or in a month, in stretches of one MW and price. */
export const listRights = query({
  permission: 'records.read',
  input: periodInput,
  run: async (context, input) => (await loadRights(context, input)).rows,
});

/** The same as a table, or as one holder's ENTSO-E rights document. */
export const downloadRights = query({
  permission: 'records.read',
  input: periodInput.extend({ format: z.enum(RIGHTS_FORMATS) }),
  async run(context, { format, ...input }) {
    const { db, now } = context;
    const { span, period, partyId, rights, rows } = await loadRights(context, input);
    const name = `rights-${period}.${format}`;
    if (format !== 'xml')
      return {
        name,
        format,
        bytes: await writeTable(
          format,
          'rights',
          COLUMNS.map((name) => ({ name })),
          rows,
        ),
      };

    if (!partyId) throw new Refusal('invalid', [{ code: 'common.refusal.required', field: 'party' }]);
    const [home, holder] = [
      found(await homeOperator(db)),
      await db.party.findUniqueOrThrow({ where: { id: partyId } }),
    ];
    const series = [
      ...groupBy(rights, ({ from, to, reference }) => `${from.code} ${to.code} ${reference}`).values(),
    ].map((parts) => {
      const { from, to, horizon, reference } = parts[0];
      const points = parts.flatMap(({ start, end, mw, priceEur }) =>
        Array.from({ length: hoursIn({ start, end }) }, (_, hour) => ({
          ...{ start: start + hour * HOUR_MS, end: start + (hour + 1) * HOUR_MS, mw, eurMwh: priceEur },
        })),
      );
      return {
        contractId: reference,
        auctionId: reference,
        horizon,
        outArea: from.areaEic,
        inArea: to.areaEic,
        points,
      };
    });
    const bytes = writeRightsDocument({
      // The same rights give the same identification.
      ...{
        id: `RIGHTS-${period}-${sha256(JSON.stringify([holder.code, rows])).slice(0, 12)}`,
        createdAt: now.getTime(),
      },
      ...{ sender: home.eic, receiver: marketIdOf(holder), domain: home.areaEic, ...span, series },
      final: now.getTime() > (await deadlineOf(db, { start: span.end - HOUR_MS, end: span.end })),
    });
    return { name, format, bytes };
  },
});
