import { z } from 'zod';
import { isParameterName, PARAMETER_NAMES, type ParameterName } from '@/lib/engine/rules/catalogue';
import { timelineOf, type ParameterEntry } from '@/lib/engine/rules/parameters';
import { isValidOn, type Day } from '@/lib/engine/time/days';
import { because } from '../use-case/fields';
import { query } from '../use-case/use-case';
import { loadParameterRecords } from './load-rules';

export type Phase = 'past' | 'inForce' | 'coming';

/** A parameter's stretches, earliest first, each placed against today. */
export const phasesOf = <Entry extends ParameterEntry>(entries: readonly Entry[], name: ParameterName, today: Day) =>
  timelineOf(entries, name).map((stretch) => {
    const ended = stretch.validTo !== null && stretch.validTo < today;
    const phase: Phase = isValidOn(stretch, today) ? 'inForce' : ended ? 'past' : 'coming';
    return { ...stretch, phase };
  });

export const listParameters = query({
  permission: 'market.read',
  input: z.object({}),
  async run({ db, today }) {
    const records = await loadParameterRecords(db);
    return PARAMETER_NAMES.map((name) => {
      const timeline = phasesOf(records, name, today);
      const inForce = timeline.find(({ phase }) => phase === 'inForce') ?? null;
      return { name, inForce, coming: timeline.filter(({ phase }) => phase === 'coming') };
    });
  },
});

export const getParameter = query({
  permission: 'market.read',
  input: z.object({
    name: z.string().refine(isParameterName, because('common.refusal.notFound')),
  }),
  async run({ db, today }, { name }) {
    const records = (await loadParameterRecords(db)).filter((record) => record.name === name);
    return { name, timeline: phasesOf(records, name, today), history: records.toReversed() };
  },
});

export type ParameterList = Awaited<ReturnType<typeof listParameters>>;
export type ParameterDetail = Awaited<ReturnType<typeof getParameter>>;
