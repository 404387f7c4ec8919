import { z } from 'zod';
import { toDate, toDay } from '@/lib/platform/database/columns';
import { BoardSide } from '@/lib/platform/database/generated/enums';
import { directionName, loadBorders, nameDirections } from '../borders/borders';
import { directionFields, MAX_MW, placeOrRefuse, wholeField } from '../capacity/capacity-fields';
import { standingReasons } from '../company/standing';
import { field, optional } from '../use-case/fields';
import { listInput, pageOf, pageWindow } from '../use-case/paging';
import { found, refuseIfAny } from '../use-case/refusal';
import { command, query, type Context } from '../use-case/use-case';
import { deadlineOf, lateReasons, ownParty, TRADE } from './own-rights';
import { firstTradableDay, loadPartyNames, viewerPartyId } from './rights-view';

export const MAX_BOARD_NOTICES = 20;
export const BOARD_SIDES = Object.values(BoardSide);

/** A notice leaves the board once none of its days can be transferred. */
const current = async (context: Context) => ({
  removedAt: null,
  lastDay: { gte: toDate(await firstTradableDay(context)) },
});

export const postBoardNotice = command({
  ...TRADE,
  action: 'postBoardNotice',
  input: z.object({
    ...{ ...directionFields, side: z.enum(BoardSide), firstDay: field.day, lastDay: field.day },
    ...{ mw: wholeField(1, MAX_MW), priceEur: optional(field.decimal(2, '0', '100000')), contact: field.text(200) },
  }),
  async run(context, input) {
    const { db, now } = context;
    const { flow, side, firstDay, lastDay, mw, priceEur, contact } = input;
    const partyId = ownParty(context).id;
    const { border, span } = await placeOrRefuse(db, input);
    const reasons = lateReasons(now, await deadlineOf(db, span), 'firstDay');
    if (side === 'buy') reasons.push(...(await standingReasons(context, partyId, firstDay, lastDay)));
    if ((await db.boardNotice.count({ where: { partyId, ...(await current(context)) } })) >= MAX_BOARD_NOTICES) {
      reasons.push({ code: 'rights.refusal.tooManyNotices', values: { limit: MAX_BOARD_NOTICES } });
    }
    refuseIfAny(reasons);
    const days = { firstDay: toDate(firstDay), lastDay: toDate(lastDay) };
    const { id } = await db.boardNotice.create({
      data: { partyId, borderId: border.id, flow, side, ...days, mw, priceEur, contact, createdAt: now },
    });
    return {
      result: { id },
      audit: { subject: directionName(border, flow), details: { side, firstDay, lastDay, mw, priceEur } },
    };
  },
});

async function remove({ db, now }: Context, where: { id: string; partyId?: string }) {
  const notice = found(await db.boardNotice.findFirst({ where: { ...where, removedAt: null } }));
  await db.boardNotice.update({ where: { id: notice.id }, data: { removedAt: now } });
  const { direction, side, mw } = nameDirections(await loadBorders(db))(notice);
  return { result: undefined, audit: { subject: direction, details: { side, mw } } };
}

export const removeBoardNotice = command({
  permission: 'rights.trade',
  action: 'removeBoardNotice',
  input: z.object({ id: field.id }),
  run: (context, { id }) => remove(context, { id, partyId: ownParty(context).id }),
});

/** For a notice that does not belong on the board. */
export const takeDownBoardNotice = command({
  permission: 'capacity.write',
  action: 'removeBoardNotice',
  input: z.object({ id: field.id }),
  run: (context, { id }) => remove(context, { id }),
});

/** Every participant sees every notice. */
export const listBoardNotices = query({
  permission: 'records.read',
  input: listInput('none').extend({
    border: z.string().max(8).regex(/^\w*$/).optional().catch(undefined),
    side: z.enum(BoardSide).optional().catch(undefined),
  }),
  async run(context, { border, side, page }) {
    const { db } = context;
    const where = { ...(await current(context)), side, border: { neighbour: { code: border } } };
    const rows = await db.boardNotice.findMany({
      where,
      orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
      ...pageWindow(page),
    });
    const [borders, named] = [await loadBorders(db), await loadPartyNames(db)];
    const items = rows.map(nameDirections(borders)).map((row) => ({
      ...{ ...named(row), firstDay: toDay(row.firstDay), lastDay: toDay(row.lastDay) },
      ...{ priceEur: row.priceEur?.toFixed(2) ?? null, own: row.partyId === viewerPartyId(context) },
    }));
    const notices = pageOf(items, page, await db.boardNotice.count({ where }));
    return { notices, borders, firstTradableDay: await firstTradableDay(context) };
  },
});
