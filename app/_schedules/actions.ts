'use server';

import { z } from 'zod';
import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { nameOf } from '@/lib/engine/schedules/schedule';
import { extendGate } from '@/lib/market/schedules/extend-gate';
import { enterBorderValues } from '@/lib/market/schedules/submit-border';

export async function extendGateAction(_: FormState, form: FormData) {
  return submit(extendGate, form);
}

/** A grid's cells as series, an empty cell being zero. What is no grid at all gives nothing, which is refused. */
function seriesOf(json: unknown) {
  try {
    const columns = z.record(z.string(), z.array(z.string())).parse(JSON.parse(String(json)));
    return Object.entries(columns).map(([key, cells]) => ({ ...nameOf(key), mw: cells.map((cell) => cell || '0') }));
  } catch {
    return undefined;
  }
}

export async function enterBorderValuesAction(_: FormState, form: FormData): Promise<FormState> {
  const schedule = { minutes: Number(form.get('minutes')), series: seriesOf(form.get('values')) };
  const input = { ...Object.fromEntries(form), basedOn: Number(form.get('basedOn')), schedule };
  const state = await submit(enterBorderValues, input as Parameters<typeof enterBorderValues>[1]);
  if (state.status !== 'refused') return state;
  // A reason names its series itself, and the form has no field for a series.
  return { ...state, errors: state.errors.map((error) => (error.field === 'reason' ? error : { text: error.text })) };
}
