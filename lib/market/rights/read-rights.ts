import { z } from 'zod';
import { positionsOf, type Position } from '@/lib/engine/capacity/positions';
import { clip, hullOf, spanOfDays, spanOfMonth, sumByHour, type Span } from '@/lib/engine/capacity/spans';
import { FLOWS, HORIZONS } from '@/lib/engine/capacity/terms';
import { mwhOf } from '@/lib/engine/capacity/worth';
import { addMonths, daysOf, firstDayOf, monthOf, type Month } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import type { RightMove } from '@/lib/platform/database/generated/enums';
import { loadBorders, nameDirections, termsOn, type Border } from '../borders/borders';
import { touching } from '../capacity/columns';
import { nominatedMw } from '../schedules/border-flows';
import { field, optional } from '../use-case/fields';
import { listInput, slicePage } from '../use-case/paging';
import { query, type Context } from '../use-case/use-case';
import { loadEntries } from './ledger';
import { firstTradableDay, loadPartyNames, partyInView } from './rights-view';

const directionsOf = (borders: readonly Border[]) =>
  borders.flatMap(({ id }) => FLOWS.map((flow) => ({ borderId: id, flow }))).map(nameDirections(borders));

const inDirection = <Row extends { borderId: string; flow: string }>(
  rows: readonly Row[],
  of: { borderId: string; flow: string },
) => rows.filter(({ borderId, flow }) => borderId === of.borderId && flow === of.flow);

function rangeOf(span: Span, parts: readonly Position[]) {
  const hours = sumByHour(span, parts);
  return { leastMw: Math.min(...hours), mostMw: Math.max(...hours) };
}

/** One line for each party's rights from one auction. */
function lotsOf(positions: readonly Position[], tradable: Span) {
  const lots = groupBy(positions, ({ partyId, borderId, flow, reference }) =>
    JSON.stringify([partyId, borderId, flow, reference]),
  );
  return [...lots].map(([id, parts]) => {
    const { partyId, borderId, flow, horizon, reference, imported } = parts[0];
    const span = hullOf(parts);
    const open = parts.map((part) => clip(part, tradable)).filter(({ start, end }) => start < end);
    const prices = [...new Set(parts.map(({ priceEur }) => priceEur))].sort((a, b) => Number(a) - Number(b));
    return {
      ...{
        id,
        partyId,
        borderId,
        flow,
        horizon,
        reference,
        imported,
        ...span,
        ...rangeOf(span, parts),
        mwh: mwhOf(parts),
      },
      ...{ leastPriceEur: prices[0]!, mostPriceEur: prices.at(-1)! },
      /** The part that can still be transferred. */
      tradable: open.length > 0 ? { ...hullOf(open), ...rangeOf(hullOf(open), open) } : null,
    };
  });
}

const viewFields = { party: optional(field.code), border: optional(field.code) };

async function loadView(context: Context, span: Span, view: { party: string | null; border: string | null }) {
  const { db } = context;
  const partyId = await partyInView(context, view.party);
  const all = await loadBorders(db);
  const borders = all.filter(({ code }) => (view.border ?? code) === code);
  const entries = await loadEntries(db, { partyId, borderId: { in: borders.map(({ id }) => id) }, ...touching(span) });
  return { partyId, all, borders, entries, positions: positionsOf(entries, span), named: await loadPartyNames(db) };
}

/** A month's rights by direction and day, and the lots that make them up. */
export const getPortfolio = query({
  permission: 'records.read',
  input: listInput('none').extend({ month: optional(field.month), ...viewFields }),
  async run(context, input) {
    const month = input.month ?? monthOf(context.today);
    const span = spanOfMonth(month);
    const { all, borders, positions, named } = await loadView(context, span, input);
    const tradableFrom = await firstTradableDay(context);
    const directions = directionsOf(borders).flatMap((direction) => {
      const own = inDirection(positions, direction);
      const days = daysOf(month).map((day) => ({ day, ...rangeOf(spanOfDays(day), own) }));
      return own.length > 0 ? [{ ...direction, days, mwh: mwhOf(own) }] : [];
    });
    const firstReturn = tradableFrom.endsWith('-01') ? monthOf(tradableFrom) : addMonths(monthOf(tradableFrom), 1);
    const yearly = await context.db.capacityRight.groupBy({
      by: ['reference'],
      where: { horizon: 'yearly', move: 'granted', end: { gt: context.now } },
      _max: { end: true },
    });
    function returnMonthsOf({ borderId, reference }: { borderId: string; reference: string }): Month[] {
      const end = yearly.find((each) => each.reference === reference)?._max.end?.getTime() ?? 0;
      const border = all.find(({ id }) => id === borderId)!;
      return Array.from({ length: 12 }, (_, index) =>
        addMonths(month > firstReturn ? month : firstReturn, index),
      ).filter((each) => {
        const { office, horizons } = termsOn(border, firstDayOf(each));
        return !office && horizons.includes('monthly') && spanOfMonth(each).end <= end;
      });
    }
    const lots = lotsOf(positions, { start: spanOfDays(tradableFrom).start, end: span.end })
      .map(nameDirections(all))
      .map((lot) => ({ ...named(lot), returnMonths: lot.horizon === 'yearly' ? returnMonthsOf(lot) : [] }))
      .sort(
        (a, b) =>
          HORIZONS.indexOf(a.horizon) - HORIZONS.indexOf(b.horizon) ||
          a.start - b.start ||
          a.direction.localeCompare(b.direction, 'en') ||
          a.party.code.localeCompare(b.party.code, 'en'),
      );
    return {
      month,
      today: context.today,
      tradableFrom,
      borders: all,
      directions,
      lots: slicePage(lots, input.page),
    };
  },
});

export type Portfolio = Awaited<ReturnType<typeof getPortfolio>>;

/** A day hour by hour: how each direction's rights came about, and how much of them is nominated. */
export const getRightsDay = query({
  permission: 'records.read',
  input: z.object({ day: field.day, ...viewFields }),
  async run(context, { day, ...view }) {
    const span = spanOfDays(day);
    const { partyId, borders, entries, named } = await loadView(context, span, view);
    const nominated = (await nominatedMw(context, day)).filter(
      (each) => !each.coupled && (partyId ?? each.partyId) === each.partyId,
    );
    const directions = directionsOf(borders).flatMap((direction) => {
      const own = inDirection(entries, direction);
      const sum = (...moves: RightMove[]) =>
        sumByHour(
          span,
          own.filter(({ move }) => moves.includes(move)),
        );
      const granted = sum('granted', 'revoked');
      const moves = {
        granted,
        transferred: sum('transferred'),
        returned: sum('returned'),
        curtailed: sum('curtailed'),
        released: sum('released'),
      };
      if (Object.values(moves).every((hours) => hours.every((mw) => mw === 0))) return [];
      const used = inDirection(nominated, direction);
      const holders = [...groupBy(own, (entry) => entry.partyId)].map(([id, parts]) => ({
        ...named({ partyId: id, ...rangeOf(span, parts) }),
        mwh: mwhOf(parts.map((part) => clip(part, span))),
        releasedMwh: 0 - mwhOf(parts.filter(({ move }) => move === 'released').map((part) => clip(part, span))),
        nominatedMwh: used.find((each) => each.partyId === id)?.mw.reduce((total, mw) => total + mw, 0) ?? 0,
      }));
      const nominatedByHour = granted.map((_, hour) => used.reduce((total, { mw }) => total + mw[hour]!, 0));
      return [{ ...direction, moves, held: sumByHour(span, own), nominated: nominatedByHour, holders }];
    });
    return { day, party: partyId ? named({ partyId }).party : null, directions };
  },
});

export type RightsDay = Awaited<ReturnType<typeof getRightsDay>>;
