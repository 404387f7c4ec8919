import { z } from 'zod';
import { mwhOf, sampleWs } from '@/lib/engine/balancing/energy';
import {
  countDifferences,
  filledFrom,
  gapsIn,
  missingIn,
  NO_SAMPLE,
  noSamples,
  QUARTER_MS,
  SAMPLES_PER_QUARTER,
  stretchesWhere,
  sumQuarters,
  type QuarterSums,
} from '@/lib/engine/balancing/set-points';
import { neighbourOf, type Contract } from '@/lib/engine/reserves/contract';
import { addDays, addMonths, monthOf, type Day, type Month } from '@/lib/engine/time/days';
import { startOfDay } from '@/lib/engine/time/market-time';
import { writeSetPoints } from '@/lib/formats/balancing/write-set-points';
import { loadContracts } from '../reserves/load-contracts';
import { field, optional } from '../use-case/fields';
import { found } from '../use-case/refusal';
import { query, type Context } from '../use-case/use-case';
import { daysInForce, loadAgreement, settlingQuarters, settlingSamples } from './agreed-record';
import { contractMonth } from './deliver-set-points';
import { loadSamples, otherSide, RECORD_SIDES } from './sample-store';
import { versionField } from './sign-set-points';
import { findAutomaticContract, sees, sideOfActor } from './visibility';

const MAX_LISTED_GAPS = 200;

const daysSoFar = (contract: Contract, month: Month, today: Day) => daysInForce(contract, month, addDays(today, 1));

async function standingOf(context: Context, contract: Contract, month: Month) {
  const agreement = await loadAgreement(context.db, contract, month);
  const over = daysInForce(contract, month, context.today);
  const quarters = await settlingQuarters(context, agreement, over);
  const missing = over.reduce(
    (sum, day) => sum + (quarters[day] ? missingIn(quarters[day]) : noSamples(day).length),
    0,
  );
  return { contract, ...agreement, missing, over: over.length === daysInForce(contract, month).length };
}

/** The aFRR contracts of a month, and how far each one's record has come. Without a month, the last that is over. */
export const listSetPointRecords = query({
  permission: 'reserves.read',
  input: z.object({ month: optional(field.month) }),
  async run(context, input) {
    const thisMonth = monthOf(context.today);
    const all = (await loadContracts(context.db, { product: 'afrr' })).filter((each) => sees(context.actor, each));
    const inMonth = (month: Month) => all.filter((contract) => daysSoFar(contract, month, context.today).length > 0);
    const month = input.month ?? (inMonth(addMonths(thisMonth, -1)).length > 0 ? addMonths(thisMonth, -1) : thisMonth);
    const records = [];
    for (const contract of inMonth(month)) records.push(await standingOf(context, contract, month));
    return { month, thisMonth, side: sideOfActor(context.actor), records };
  },
});

export type RecordStanding = Awaited<ReturnType<typeof standingOf>>;

/** Net energy, and only of whole quarter-hours: what is missing is not zero. */
function energyOf(quarters: readonly QuarterSums[]) {
  const whole = quarters.filter(({ missing }) => missing === 0);
  const netW = whole.reduce((sum, { upW, downW }) => sum + upW - downW, 0);
  return { netMwh: whole.length > 0 ? mwhOf(sampleWs(netW)) : null, missing: missingIn(quarters) };
}

async function compareDays(context: Context, contract: Contract, month: Month, wanted: Day[]) {
  const agreement = await loadAgreement(context.db, contract, month);
  const { contractId, versions, basis } = agreement;
  const home = await loadSamples(context, { contractId, month, side: 'home', version: versions.home }, wanted);
  const other = await loadSamples(
    context,
    { contractId, month, side: 'neighbour', version: versions.neighbour },
    wanted,
  );
  const days = wanted
    .filter((day) => day < context.today || home.has(day) || other.has(day))
    .map((day) => {
      const samples = { home: home.get(day) ?? noSamples(day), neighbour: other.get(day) ?? noSamples(day) };
      const watts = filledFrom(samples[basis], samples[otherSide(basis)]);
      const sums = {
        home: sumQuarters(samples.home),
        neighbour: sumQuarters(samples.neighbour),
        settling: sumQuarters(watts),
      };
      const differences = countDifferences(samples.home, samples.neighbour);
      const summary = (first: number, end?: number) => ({
        home: energyOf(sums.home.slice(first, end)),
        neighbour: energyOf(sums.neighbour.slice(first, end)),
        settling: energyOf(sums.settling.slice(first, end)),
        differing: differences.slice(first, end).reduce((sum, count) => sum + count, 0),
      });
      return { day, watts, samples, summary };
    });
  return { agreement, days };
}

async function contractById({ db, actor }: Context, id: string): Promise<Contract> {
  return found((await loadContracts(db, { id, product: 'afrr' })).find((each) => sees(actor, each)));
}

/** A month of one contract: both operators' records day by day, their gaps and differences, and the signatures. */
export const getSetPointMonth = query({
  permission: 'reserves.read',
  input: z.object({ id: field.id, month: optional(field.month) }),
  async run(context, { id, ...input }) {
    const month = input.month ?? monthOf(context.today);
    const contract = await contractById(context, id);
    const { agreement, days } = await compareDays(context, contract, month, daysSoFar(contract, month, context.today));
    const now = context.now.getTime();
    const gaps = gapsIn(days).flatMap(({ start, end }) => (start < now ? [{ start, end: Math.min(end, now) }] : []));
    const [highest, lowest] = [contract.up.mw * 1e6, -contract.down.mw * 1e6];
    const beyond = stretchesWhere(days, (watts) => watts !== NO_SAMPLE && (watts > highest || watts < lowest));
    return {
      ...{ contract, neighbour: neighbourOf(contract), ...agreement, side: sideOfActor(context.actor) },
      over: daysInForce(contract, month).every((day) => day < context.today),
      days: days.map(({ day, summary }) => ({ day, ...summary(0) })),
      gaps: gaps.slice(0, MAX_LISTED_GAPS),
      gapCount: gaps.length,
      /** Stretches beyond the contracted band. They are settled as sent. */
      beyondBand: { count: beyond.length, first: beyond[0]?.start ?? null },
      deliveries: await context.db.setPointDelivery.findMany({
        where: { contractId: id, month },
        orderBy: [{ createdAt: 'desc' }, { version: 'desc' }],
        take: 100,
      }),
    };
  },
});

export type SetPointMonth = Awaited<ReturnType<typeof getSetPointMonth>>;

/** One day by the quarter-hour, and one of its quarter-hours sample by sample. */
export const getSetPointDay = query({
  permission: 'reserves.read',
  input: z.object({ id: field.id, day: field.day, quarter: z.coerce.number().int().min(0).max(99).optional() }),
  async run(context, { id, day, quarter }) {
    const contract = await contractById(context, id);
    const wanted = daysSoFar(contract, monthOf(day), context.today).filter((each) => each === day);
    const { agreement, days } = await compareDays(context, contract, monthOf(day), wanted);
    const { watts, samples, summary } = found(days[0]);
    const quarters = Array.from({ length: watts.length / SAMPLES_PER_QUARTER }, (_, index) => ({
      ...{ index, start: startOfDay(day) + index * QUARTER_MS, ...summary(index, index + 1) },
    }));
    const troubled = quarters.find(({ differing, settling }) => differing + settling.missing > 0);
    const opened = found(quarters[quarter ?? troubled?.index ?? 0]);
    const slice = (all: Int32Array) =>
      Array.from(all.subarray(opened.index * SAMPLES_PER_QUARTER, (opened.index + 1) * SAMPLES_PER_QUARTER), (value) =>
        value === NO_SAMPLE ? null : value,
      );
    return {
      ...{ contract, neighbour: neighbourOf(contract), ...agreement, day, quarters },
      opened: { ...opened, watts: { home: slice(samples.home), neighbour: slice(samples.neighbour) } },
    };
  },
});

/** The samples that settle, or that settled in the versions given. Version 0 leaves an operator's record out. */
export const downloadSetPoints = query({
  permission: 'reserves.read',
  input: z.object({
    ...contractMonth,
    day: optional(field.day),
    basis: z.enum(RECORD_SIDES).optional(),
    home: versionField.optional(),
    neighbour: versionField.optional(),
  }),
  async run(context, { contract: reference, month, day, ...asked }) {
    const contract = await findAutomaticContract(context, reference);
    const { contractId, basis, versions } = await loadAgreement(context.db, contract, month);
    const choice = {
      ...{ contractId, month, basis: asked.basis ?? basis },
      versions: { home: asked.home ?? versions.home, neighbour: asked.neighbour ?? versions.neighbour },
    };
    const days = daysSoFar(contract, month, context.today).filter((each) => !day || each === day);
    const bytes = writeSetPoints(await settlingSamples(context, choice, days));
    return { name: `setpoints-${reference}-${day ?? month}.csv`, format: 'csv', bytes };
  },
});
