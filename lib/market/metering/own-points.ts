import { z } from 'zod';
import { addTallies, emptyTally, tallyOf, type Reading, type Tally } from '@/lib/engine/metering/read-day';
import { within } from '@/lib/engine/metering/validities';
import { addDays, monthOf, type Day, type Month } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { endOf } from '../registers/plans/check-dates';
import { field } from '../use-case/fields';
import { listInput, slicePage } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query, userOf, type Context } from '../use-case/use-case';
import { POINT_VIEWS, spansOfParty, spansOfPoint, VIEW_OF, type PointView, type Span } from './visible-points';
import { daysOfMonth, walkReadings } from './walk-readings';

export const selectionInput = listInput('code').extend({
  month: field.month.optional().catch(undefined),
  view: z.enum(POINT_VIEWS).optional().catch(undefined),
});

/** The latest month with a finished day among these spans; for spans still to begin, their first. */
function usualMonth(spans: Span[], today: Day): Month {
  const yesterday = addDays(today, -1);
  const begun = spans.filter(({ validFrom }) => validFrom <= yesterday);
  const last = begun.map((span) => (endOf(span) < yesterday ? endOf(span) : yesterday)).sort();
  return monthOf(last.at(-1) ?? spans.map(({ validFrom }) => validFrom).sort()[0] ?? yesterday);
}

/** The caller's points in one view, month and search. */
export async function selectPoints(context: Context, input: z.output<typeof selectionInput>) {
  const { spans: all, exemptions } = await spansOfParty(context, found(userOf(context).party));
  const views = POINT_VIEWS.filter((each) => each === 'own' || all.some(({ interest }) => VIEW_OF[interest] === each));
  const view: PointView = input.view && views.includes(input.view) ? input.view : 'own';
  const viewed = all.filter(({ interest }) => VIEW_OF[interest] === view);
  const month = input.month ?? usualMonth(viewed, context.today);
  const sought = input.q.toLowerCase();
  const spans = viewed
    .filter(({ point, name, party }) => [point, name, party].some((text) => text.toLowerCase().includes(sought)))
    .flatMap((span) => within(span, daysOfMonth(month)));
  return { views, view, month, viewed, spans, exemptions };
}

function tallies<Key>() {
  const map = new Map<Key, Tally>();
  return { map, add: (key: Key, tally: Tally) => map.set(key, addTallies(map.get(key) ?? emptyTally(), tally)) };
}

const daily = (map: Map<Day, Tally>) => ({
  days: [...map].map(([day, tally]) => ({ day, ...tally })).sort((a, b) => a.day.localeCompare(b.day)),
  total: [...map.values()].reduce(addTallies, emptyTally()),
});

/** The points that come to the party or leave it from tomorrow on. One that only changes its profile does neither. */
function comingChanges(spans: Span[], today: Day) {
  const changes = [...groupBy(spans, ({ point }) => point).values()].flatMap((own) =>
    own.flatMap(({ pointId, point, name, validFrom, validTo }) => {
      const after = validTo && addDays(validTo, 1);
      const gained = !own.some((other) => other.validTo === addDays(validFrom, -1));
      const lost = after && !own.some((other) => other.validFrom === after);
      return [
        ...(gained ? [{ pointId, point, name, day: validFrom, way: 'gained' as const }] : []),
        ...(lost ? [{ pointId, point, name, day: after, way: 'lost' as const }] : []),
      ];
    }),
  );
  return changes.filter(({ day }) => day > today).sort((a, b) => a.day.localeCompare(b.day));
}

export const listOwnPoints = query({
  permission: 'party.read',
  input: selectionInput,
  async run(context, input) {
    const { spans, viewed, ...selection } = await selectPoints(context, input);
    const [byDay, byPoint] = [tallies<Day>(), tallies<string>()];
    await walkReadings(context, spans, selection.month, ({ point }, day, readings) => {
      const tally = tallyOf(readings);
      byDay.add(day, tally);
      byPoint.add(point, tally);
    });
    const points = [...groupBy(spans, ({ point }) => point)].map(([code, own]) => {
      const { pointId: id, name, direction } = own[0];
      return { id, code, name, direction, spans: own, ...(byPoint.map.get(code) ?? emptyTally()) };
    });
    const { today } = context;
    const coming = selection.view === 'own' ? comingChanges(viewed, today) : [];
    return { ...selection, ...daily(byDay.map), points: slicePage(points, input.page), coming, today };
  },
});

/** One point's month, and the periods of one of its days. A party gets only the days that concern it. */
export const getPointReadings = query({
  permission: 'records.read',
  input: z.object({
    id: field.id,
    month: field.month.optional().catch(undefined),
    day: field.day.optional().catch(undefined),
  }),
  async run(context, input) {
    const { today } = context;
    const spans = await spansOfPoint(context, input.id);
    const { point: code, name, direction, reader } = found(spans[0]);
    const month = input.day ? monthOf(input.day) : (input.month ?? usualMonth(spans, today));
    const byDay = tallies<Day>();
    let periods: Reading[] = [];
    await walkReadings(context, spans, month, (_, day, readings) => {
      byDay.add(day, tallyOf(readings));
      if (day === input.day) periods = readings;
    });
    const day = periods.length > 0 ? input.day : undefined;
    return { id: input.id, code, name, direction, reader, spans, month, ...daily(byDay.map), day, periods, today };
  },
});
