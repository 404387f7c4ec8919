import { z } from 'zod';
import {
  alarmOwed,
  clocksOf,
  nextStep,
  obstacleTo,
  requestsOf,
  STEP_KINDS,
  STEPS,
} from '@/lib/engine/control/incident';
import { monthsOfQuarter, quarterOf } from '@/lib/engine/control/report';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { addMonths, firstDayOf, lastDayOf, monthOf } from '@/lib/engine/time/days';
import { endOfDay } from '@/lib/engine/time/market-time';
import { may } from '@/lib/platform/access/roles';
import { toDate } from '@/lib/platform/database/columns';
import { field } from '../use-case/fields';
import { listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query, type Context } from '../use-case/use-case';
import { homeBlock } from './home-block';
import { loadIncidents, STILL_OPEN, type LoadedIncident } from './load-incidents';

const writes = ({ actor }: Context): boolean => actor.kind !== 'user' || may(actor.role, 'control.write');

function describe(incident: LoadedIncident, now: Date) {
  const requests = requestsOf(incident);
  const stated = requests.flatMap(({ costEur }) => costEur ?? []);
  return {
    ...incident,
    requests,
    clocks: clocksOf(incident, now.getTime()),
    closed: incident.entries.some(({ kind }) => kind === 'closed'),
    alarm: incident.entries.some(({ kind }) => kind === 'alarm'),
    alarmOwed: alarmOwed(incident),
    costEur: stated.length > 0 ? Decimal.sum(...stated).toFixed(2) : null,
    costsUnstated: requests.filter(({ costs, costEur }) => costs && costEur === null).length,
  };
}

export type IncidentView = ReturnType<typeof describe>;

/** `null` without a block, and for a neighbour outside it. */
export const listIncidents = query({
  permission: 'exchanges.read',
  input: listInput('number'),
  async run(context, { page }) {
    if (!(await homeBlock(context))) return null;
    const incidents = await loadIncidents(context.db, {}, pageWindow(page));
    return pageOf(
      incidents.map((each) => describe(each, context.now)),
      page,
      await context.db.incident.count(),
    );
  },
});

export const getIncident = query({
  permission: 'exchanges.read',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { db, now } = context;
    const { own, neighbour, members } = found(await homeBlock(context));
    const incident = found((await loadIncidents(db, { id }))[0]);
    const affected = incident.operatorId === own.id;
    const possible = STEP_KINDS.filter((kind) => members.length > 1 || !STEPS[kind].request);
    const next = nextStep(incident, now.getTime());
    return {
      ...describe(incident, now),
      now,
      next: next && !possible.includes(next) ? ('replacement' as const) : next,
      side: writes(context) ? (affected ? ('affected' as const) : ('other' as const)) : null,
      steps: possible.map((kind) => ({
        kind,
        open: writes(context) && (STEPS[kind].by === 'monitor' ? !neighbour : affected) && !obstacleTo(incident, kind),
      })),
    };
  },
});

export type IncidentDetail = Awaited<ReturnType<typeof getIncident>>;

/** For home pages: open incidents, and a month of the last quarter if that has data but no final report. */
export const listControlDuties = query({
  permission: 'exchanges.read',
  input: z.object({}),
  async run(context) {
    const { db, now, today } = context;
    const block = await homeBlock(context);
    if (!block) return { incidents: [], unreported: null };
    const quarter = quarterOf(addMonths(monthOf(today), -3));
    const [first, , last] = monthsOfQuarter(quarter) as [string, string, string];
    const day = { gte: toDate(firstDayOf(first)), lte: toDate(lastDayOf(last)) };
    const issuedAt = { gte: new Date(endOfDay(lastDayOf(last))) };
    const owed =
      writes(context) &&
      !block.neighbour &&
      (await db.frceDay.count({ where: { day } })) > 0 &&
      (await db.frceReport.count({ where: { quarter, issuedAt } })) === 0;
    const incidents = (await loadIncidents(db, STILL_OPEN)).map((each) => describe(each, now));
    return { incidents, unreported: owed ? last : null };
  },
});
