import { z } from 'zod';
import { sumEur, sumFees } from '@/lib/engine/capacity/fees';
import { monthOf } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { directionName, loadBorders } from '../borders/borders';
import { capacityAmounts } from '../rights/amounts';
import { field, optional } from '../use-case/fields';
import { denied, found } from '../use-case/refusal';
import { query, userOf } from '../use-case/use-case';
import { loadFeeLines } from './fee-lines';

/** One party's capacity fees for a delivery month, down to each right. A participant gets its own. */
export const getFees = query({
  permission: 'records.read',
  input: z.object({ month: optional(field.month), partyId: optional(field.id) }),
  async run(context, input) {
    const { db, today } = context;
    const own = userOf(context).party?.id;
    if (own && input.partyId && input.partyId !== own) throw denied('notFound');
    const party = found(
      await db.party.findUnique({
        where: { id: found(own ?? input.partyId) },
        select: { id: true, code: true, name: true },
      }),
    );
    const month = input.month ?? monthOf(today);
    const borders = new Map((await loadBorders(db)).map((border) => [border.id, border]));
    const amounts = (await capacityAmounts(db, month, party.id)).map((amount) => ({
      ...amount,
      direction: directionName(borders.get(amount.borderId)!, amount.flow),
    }));
    const byAuction = groupBy(amounts, (each) => [each.reference, each.direction, each.kind, each.imported].join());
    const items = [...byAuction.values()].map((parts) => {
      const { reference, direction, horizon, kind, imported, priceEur } = parts[0]!;
      return {
        ...{ reference, direction, horizon, kind, imported },
        priceEur: parts.every((part) => part.priceEur === priceEur) ? priceEur : null,
        mwh: parts.reduce((sum, { mw, hours }) => sum + mw * hours, 0),
        amountEur: sumEur(parts.map(({ amountEur }) => amountEur)),
      };
    });
    const lines = await loadFeeLines(context, [month], { partyId: party.id });
    return { party, month, over: month < monthOf(today), lines, totals: sumFees(lines), items, amounts };
  },
});

export type PartyFees = Awaited<ReturnType<typeof getFees>>;
