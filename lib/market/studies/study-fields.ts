import { z } from 'zod';
import { NTC_BASES } from '@/lib/engine/capacity/terms';
import { SHIFT_METHODS } from '@/lib/engine/grid/study/shift';
import { MAX_COST, STUDY_BOUNDS, STUDY_DEFAULTS, STUDY_LISTS } from '@/lib/engine/grid/study/study';
import { MAX_MW, noteField, optionalWhole } from '../capacity/capacity-fields';
import { field, optional } from '../use-case/fields';

export const STUDY_LIMITS = { maxWaiting: 20, maxMinutes: 120 } as const;

const name = field.text(80);
const names = (list: keyof typeof STUDY_LISTS) => z.array(name).max(STUDY_LISTS[list]);
const side = z.array(name).max(100);

function bounded(setting: keyof typeof STUDY_BOUNDS) {
  const { min, max, places } = STUDY_BOUNDS[setting];
  return field.decimal(places, `${min}`, `${max}`).transform(Number).default(STUDY_DEFAULTS[setting]);
}

export const studyInput = z.object({
  modelId: field.id,
  border: field.code,
  basis: z.enum(NTC_BASES),
  firstDay: field.day,
  lastDay: field.day,
  /** The home operator's side first. Left out, the border's two countries. */
  sides: z.tuple([side, side]).optional(),
  method: z.enum(SHIFT_METHODS),
  minPu: bounded('minPu'),
  maxPu: bounded('maxPu'),
  stepMw: bounded('stepMw'),
  /** Left out, the border's own. */
  trmMw: optionalWhole(0, MAX_MW),
  baseExchangeMw: optionalWhole(-MAX_MW, MAX_MW),
  planned: names('planned').default([]),
  /** Left out, these two are the usual lists (`listedByMethod`). */
  outages: names('outages').optional(),
  monitored: names('monitored').optional(),
  setAside: z
    .array(z.object({ element: name, outage: optional(name), reason: field.text(300) }))
    .max(STUDY_LISTS.setAside)
    .default([]),
  costs: z
    .array(z.object({ unit: name, cost: optional(field.decimal(2, `-${MAX_COST}`, `${MAX_COST}`)) }))
    .max(STUDY_LISTS.costs)
    .default([]),
  note: noteField,
});

export type StudyInput = z.input<typeof studyInput>;
