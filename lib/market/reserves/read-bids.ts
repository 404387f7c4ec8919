import { z } from 'zod';
import { spanOfDays } from '@/lib/engine/capacity/spans';
import { addDays } from '@/lib/engine/time/days';
import { marketIdOf } from '@/lib/formats/entsoe/parts';
import { writeBidDocument, writeBidTable } from '@/lib/formats/reserves/write-energy-bids';
import { homeOperator } from '../borders/borders';
import { field, optional } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query, userOf } from '../use-case/use-case';
import { biddingTerms, latestSheets } from './bid-sheets';
import { ownParty } from './providers';

const dayInput = z.object({ day: optional(field.day) });

/** A provider's own bids, for tomorrow unless a day is given. */
export const getEnergyBids = query({
  permission: 'party.read',
  input: dayInput,
  async run(context, input) {
    const { id } = ownParty(context);
    const day = input.day ?? addDays(context.today, 1);
    const [sheet = null] = await latestSheets(context.db, day, id);
    return { day, today: context.today, sheet, ...(await biddingTerms(context, id, day)) };
  },
});

/** Every provider's, for today unless a day is given. */
export const listEnergyBids = query({
  permission: 'market.read',
  input: dayInput,
  run: async ({ db, today }, { day }) => ({ day: day ?? today, today, sheets: await latestSheets(db, day ?? today) }),
});

/** In the forms that an upload takes. A party gets its own; staff name one. */
export const downloadEnergyBids = query({
  permission: 'records.read',
  input: z.object({ day: field.day, format: z.enum(['csv', 'xlsx', 'xml']), party: optional(field.code) }),
  async run(context, { day, format, party: code }) {
    const { db, now } = context;
    const own = userOf(context).party;
    const party = found(await db.party.findFirst({ where: { id: own?.id, code: code ?? own?.code ?? '' } }));
    const [sheet] = await latestSheets(db, day, party.id);
    const [bids, name] = [sheet?.bids ?? [], `reserve-bids-${party.code}-${day}`];
    if (format !== 'xml') return { name: `${name}.${format}`, format, bytes: await writeBidTable(format, bids) };
    const home = found(await homeOperator(db));
    const bytes = writeBidDocument({
      ...{
        id: name,
        revision: sheet?.version ?? 1,
        createdAt: (sheet?.createdAt ?? now).getTime(),
        ...spanOfDays(day),
      },
      ...{ sender: marketIdOf(party), receiver: home.eic, domain: home.areaEic, bids },
    });
    return { name: `${name}.xml`, format, bytes };
  },
});
