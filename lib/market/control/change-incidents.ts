import { z } from 'zod';
import {
  ANSWERS,
  clocksOf,
  obstacleTo,
  requestsOf,
  STEP_KINDS,
  STEPS,
  type Entry,
} from '@/lib/engine/control/incident';
import { parametersOn } from '@/lib/engine/rules/parameters';
import { isDay, MINUTE_MS } from '@/lib/engine/time/days';
import { dayAt, instantsAt, type Instant } from '@/lib/engine/time/market-time';
import type { MessageKey } from '@/lib/platform/i18n/translator';
import { optionalWhole, wholeField } from '../capacity/capacity-fields';
import { loadParameters } from '../rules/load-rules';
import { field, optional } from '../use-case/fields';
import { conflict, denied, found, Refusal } from '../use-case/refusal';
import { command, type Context } from '../use-case/use-case';
import { homeBlock, tellOperators, type HomeBlock } from './home-block';
import { loadIncidents, type LoadedIncident } from './load-incidents';

const guard = { permission: 'control.write', lock: 'incidents' } as const;
const MAX_MW = 5000;
const MAX_ENTRIES = 500;
const WALL_CLOCK = /^(20\d\d-\d\d-\d\d)T([01]\d|2[0-3]):([0-5]\d)$/;

const invalid = (name: string, code: MessageKey) => new Refusal('invalid', [{ code, field: name }]);

/** When it happened: now, a time on the market's clock, or one with its offset. */
function momentOf({ now }: Context, text: string | null, earliest = 0): Instant {
  if (text === null) return now.getTime();
  const [, day = '', hours, minutes] = WALL_CLOCK.exec(text) ?? [];
  const exact =
    z.iso.datetime({ offset: true }).safeParse(text).success && text.startsWith('20') ? [Date.parse(text)] : [];
  const [at, other] = isDay(day) ? instantsAt(day, Number(hours) * 60 + Number(minutes)) : exact;
  if (at === undefined) throw invalid('at', 'control.refusal.time');
  if (other !== undefined) throw invalid('at', 'control.refusal.repeatedTime');
  if (at > now.getTime() || at + MINUTE_MS <= earliest) throw invalid('at', 'control.refusal.outOfOrder');
  return Math.max(at, earliest);
}

const othersIn = ({ members, own }: HomeBlock) => members.filter(({ id }) => id !== own.id);

/** RES 15.5: the operator that lacks reserve opens the incident, which informs the other. */
export const openIncident = command({
  ...guard,
  action: 'openIncident',
  input: z.object({ at: optional(field.text(40)), lostMw: wholeField(1, MAX_MW), cause: field.text(500) }),
  async run(context, { at, lostMw, cause }) {
    const { db, now, actorName } = context;
    const block = found(await homeBlock(context));
    const start = momentOf(context, at);
    const parameters = parametersOn(await loadParameters(db), dayAt(start));
    const minutes = (name: 'activation' | 'deviation' | 'replacement') =>
      Number(parameters.text(`shortage_${name}_minutes`));
    const number = (await db.incident.count()) + 1;
    const { id } = await db.incident.create({
      data: {
        ...{ number, lostMw, cause, startedAt: new Date(start), createdAt: now, createdByName: actorName },
        ...{ operatorId: block.own.id, operatorName: block.own.name, activationMinutes: minutes('activation') },
        ...{ deviationMinutes: minutes('deviation'), replacementMinutes: minutes('replacement') },
      },
    });
    await tellOperators(context, othersIn(block), {
      title: 'control.notice.opened',
      values: { number, operator: block.own.name, mw: lostMw },
      path: `incidents/${id}`,
    });
    return {
      result: { id, number },
      audit: { subject: String(number), details: { lostMw, cause, start: new Date(start) } },
    };
  },
});

async function find(context: Context, id: string) {
  const block = found(await homeBlock(context));
  const incident = found((await loadIncidents(context.db, { id }))[0]);
  return { block, incident, affected: incident.operatorId === block.own.id };
}

type Fresh = Pick<Entry, 'kind' | 'at'> & Partial<Entry> & { mw?: number | null; note: string | null };

async function append(context: Context, block: HomeBlock, incident: LoadedIncident, fresh: Fresh) {
  if (incident.entries.length >= MAX_ENTRIES && !fresh.requestId && !['alarm', 'closed'].includes(fresh.kind))
    throw conflict('control.refusal.tooManyEntries', { limit: MAX_ENTRIES });
  const details = { ...fresh, at: new Date(fresh.at), operatorName: block.own.name };
  const made = { operatorId: block.own.id, createdAt: context.now, createdByName: context.actorName };
  const { id } = await context.db.incidentEntry.create({ data: { ...details, ...made, incidentId: incident.id } });
  await tellOperators(context, othersIn(block), {
    title: 'control.notice.step',
    values: { number: incident.number, operator: block.own.name, step: { message: `control.step.${fresh.kind}` } },
    path: `incidents/${incident.id}`,
  });
  return { result: { id }, audit: { subject: String(incident.number), details } };
}

export const recordIncidentStep = command({
  ...guard,
  action: 'recordIncidentStep',
  input: z.object({
    id: field.id,
    kind: z.enum(STEP_KINDS),
    at: optional(field.text(40)),
    mw: optionalWhole(0, MAX_MW),
    note: optional(field.text(500)),
  }),
  async run(context, { id, kind, at, mw, note }) {
    const { block, incident, affected } = await find(context, id);
    const rule = STEPS[kind];
    if (rule.by === 'monitor' ? block.neighbour : !affected) throw denied('forbidden');
    const obstacle = rule.request && block.members.length < 2 ? 'alone' : obstacleTo(incident, kind);
    if (obstacle) throw conflict(`control.refusal.${obstacle}`);
    if (rule.mw && mw === null) throw invalid('mw', 'common.refusal.required');
    const follows = incident.entries.filter(
      (each) => kind === 'closed' || (kind === 'deviationEnded' && each.kind === 'deviation'),
    );
    const earliest = Math.max(incident.start, ...follows.map((each) => each.at));
    return append(context, block, incident, {
      kind,
      at: momentOf(context, at, earliest),
      mw: rule.mw ? mw : null,
      note,
    });
  },
});

/** RES 15.3, 14.13: the other operator confirms or declines a request, and states its cost. Its sender may withdraw it. */
export const answerIncidentRequest = command({
  ...guard,
  action: 'answerIncidentRequest',
  input: z.object({
    id: field.id,
    requestId: wholeField(1, 2 ** 31 - 1),
    kind: z.enum(ANSWERS),
    costEur: optional(field.decimal(2, '0', '1000000000')),
    note: optional(field.text(500)),
  }),
  async run(context, { id, requestId, kind, costEur, note }) {
    const { block, incident, affected } = await find(context, id);
    const { request, answer, costs } = found(requestsOf(incident).find((each) => each.request.id === requestId));
    if (affected !== (kind === 'withdrawn')) throw denied('forbidden');
    if (kind === 'cost') {
      if (!costs) throw conflict('control.refusal.noCost');
      if (answer?.operatorId !== block.own.id) throw denied('forbidden');
      if (costEur === null) throw invalid('costEur', 'common.refusal.required');
    } else if (answer) throw conflict('control.refusal.answered');
    if (kind === 'declined' && note === null) throw invalid('note', 'common.refusal.required');
    if (kind === 'confirmed' && request.kind === 'deviation' && obstacleTo(incident, 'deviation') === 'endangered')
      throw conflict('control.refusal.endangered');
    const at = context.now.getTime();
    return append(context, block, incident, { kind, requestId, at, note, costEur: kind === 'cost' ? costEur : null });
  },
});

/** Tells both operators, once, of each clock that has run out. */
export const warnOfIncident = command({
  action: 'warnOfIncident',
  permission: 'exchanges.write',
  input: z.object({ id: field.id }),
  async run(context, { id }) {
    const { block, incident } = await find(context, id);
    for (const { kind, state } of clocksOf(incident, context.now.getTime())) {
      if (state !== 'overdue') continue;
      await tellOperators(context, block.members, {
        title: 'control.notice.overdue',
        values: { number: incident.number, clock: { message: `control.clock.${kind}` } },
        path: `incidents/${id}`,
        key: `incident/${id}/${kind}`,
      });
    }
    return { result: null, audit: null };
  },
});
