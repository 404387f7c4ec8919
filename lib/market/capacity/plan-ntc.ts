import { z } from 'zod';
import { ntcOfTtc, trmMw } from '@/lib/engine/capacity/ntc';
import type { Span } from '@/lib/engine/capacity/spans';
import { FLOWS, NTC_BASES, type Flow, type NtcBasis } from '@/lib/engine/capacity/terms';
import { parametersOn, type ParameterEntry } from '@/lib/engine/rules/parameters';
import type { Day } from '@/lib/engine/time/days';
import { groupBy } from '@/lib/formats/group-by';
import { termsOn, type Border } from '../borders/borders';
import { notify } from '../notices/notify';
import { field } from '../use-case/fields';
import type { Reason } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';
import { MAX_MW, noteField, optionalWhole, place, spanFields } from './capacity-fields';
import { spanColumns } from './columns';

export const flowsField = z.enum([...FLOWS, 'both']).transform((flow) => (flow === 'both' ? [...FLOWS] : [flow]));

/** A form and a table's row are read by the same fields. */
export const ntcInput = z.object({
  border: field.code,
  flow: flowsField,
  basis: z.enum(NTC_BASES),
  ...spanFields,
  ttcMw: optionalWhole(0, MAX_MW),
  trmMw: optionalWhole(0, MAX_MW),
  ntcMw: optionalWhole(0, MAX_MW),
  note: noteField,
});

export interface PlannedNtc extends Span {
  border: Border;
  flow: Flow;
  basis: NtcBasis;
  ttcMw: number | null;
  trmMw: number | null;
  ntcMw: number;
  note: string | null;
  studyId?: string;
}

export const trmOn = (border: Border, parameters: readonly ParameterEntry[], day: Day): number =>
  trmMw(termsOn(border, day), parametersOn(parameters, day).decimal('trm_base_mw'));

/** An NTC as given, or from a TTC and the border's TRM. Where both are given they must agree. */
export function planNtc(
  borders: readonly Border[],
  parameters: readonly ParameterEntry[],
  input: z.output<typeof ntcInput>,
): { planned: PlannedNtc[]; reasons: Reason[] } {
  const { flow: flows, basis, ttcMw, note } = input;
  const placed = place(borders, input);
  const reasons = placed.reasons ?? [];
  if (ttcMw === null && input.ntcMw === null) reasons.push({ code: 'capacity.refusal.ttcOrNtc', field: 'ntcMw' });
  if (ttcMw === null && input.trmMw !== null) reasons.push({ code: 'capacity.refusal.trmWithoutTtc', field: 'trmMw' });
  if (placed.reasons || reasons.length > 0) return { planned: [], reasons };

  const { border, span } = placed;
  const [first, last] = [trmOn(border, parameters, input.firstDay), trmOn(border, parameters, input.lastDay)];
  const marginMw = ttcMw === null ? null : (input.trmMw ?? first);
  const ntcMw = ttcMw === null ? input.ntcMw! : ntcOfTtc(ttcMw, marginMw!);
  if (ttcMw !== null && input.trmMw === null && first !== last) {
    reasons.push({ code: 'capacity.refusal.trmChanges', field: 'trmMw', values: { first, last } });
  } else if (input.ntcMw !== null && input.ntcMw !== ntcMw) {
    reasons.push({
      code: 'capacity.refusal.ntcDiffers',
      field: 'ntcMw',
      values: { ttc: ttcMw!, trm: marginMw!, ntc: ntcMw },
    });
  }
  return {
    planned: flows.map((flow) => ({ border, flow, basis, ...span, ttcMw, trmMw: marginMw, ntcMw, note })),
    reasons,
  };
}

/** Stores the figures, and asks each neighbour once to answer them. */
export async function saveNtc(context: Context, planned: readonly PlannedNtc[]): Promise<number[]> {
  const { db, now, actorName } = context;
  const rows = await db.ntcEntry.createManyAndReturn({
    data: planned.map(({ border, ...entry }) => ({
      ...{ ...entry, ...spanColumns(entry), borderId: border.id },
      ...{ createdAt: now, createdByName: actorName },
    })),
    select: { id: true },
  });
  for (const [operatorId, own] of groupBy(planned, ({ border }) => border.neighbour.id)) {
    const values = { count: own.length, operator: own[0].border.home.name };
    await notify(
      context,
      { operatorId },
      { topic: 'capacity', title: 'capacity.notice.proposed', values, href: '/neighbour/capacity' },
    );
  }
  return rows.map(({ id }) => id);
}
