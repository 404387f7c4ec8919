'use server';

import type { CopyAction, Sending } from '@/components/nominate/answers';
import { carryOver, fromOrdinaryDay } from '@/lib/engine/schedules/carry-over';
import { getScheduleTemplate } from '@/lib/market/drafts/templates';
import { getScheduleDay } from '@/lib/market/schedules/read-day';
import { enterSchedule } from '@/lib/market/schedules/submit-schedule';
import { field, parseFields } from '@/lib/market/use-case/fields';
import { conflict, found } from '@/lib/market/use-case/refusal';
import { answer, takenOf } from './answer';

export async function enterScheduleAction(sending: Sending) {
  return answer(async (caller) => takenOf(await enterSchedule(caller, { ...sending, reason: sending.reason ?? '' })));
}

export async function copyScheduleAction(source: Parameters<CopyAction>[0]) {
  return answer(async (caller) => {
    const parsed = parseFields(field.day, source.to);
    const to = found(parsed.reasons ? null : parsed.value);
    if ('template' in source)
      return fromOrdinaryDay((await getScheduleTemplate(caller, { id: source.template })).schedule, to);
    const { day, inForce } = await getScheduleDay(caller, { day: source.day, for: source.for });
    if (!inForce) throw conflict('nominate.refusal.nothingToCopy');
    return carryOver(inForce.schedule, day, to);
  });
}
