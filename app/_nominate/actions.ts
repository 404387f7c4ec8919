'use server';

import { revalidatePath } from 'next/cache';
import { getCaller } from '@/app/_lib/caller';
import type { Answer, CopyAction, Sending } from '@/components/nominate/answers';
import { carryOver, fromOrdinaryDay } from '@/lib/engine/schedules/carry-over';
import { getScheduleTemplate } from '@/lib/market/drafts/templates';
import { getScheduleDay } from '@/lib/market/schedules/read-day';
import { enterSchedule, submitSchedule } from '@/lib/market/schedules/submit-schedule';
import type { Caller } from '@/lib/market/use-case/caller';
import { field, parseFields } from '@/lib/market/use-case/fields';
import { conflict, describeReason, found, isRefusal, type Reason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { log } from '@/lib/platform/runtime/log';

/** As `submit`, but a refusal keeps its series and periods, which the editor marks. */
async function answer<Result>(work: (caller: Caller) => Promise<Result>): Promise<Answer<Result>> {
  try {
    return { result: await work(await getCaller()) };
  } catch (error) {
    if (!isRefusal(error)) log.error({ err: error }, 'The editor met a fault');
    const reasons: Reason[] = isRefusal(error) ? error.reasons : [{ code: 'common.refusal.fault' }];
    const language = await getLanguage();
    return {
      objections: reasons.map((each) => ({
        text: describeReason(each, language),
        field: each.field,
        periods: each.periods,
      })),
    };
  }
}

/** The page is read again after a refusal too, which may be due to something that it does not show yet. */
async function send(work: (caller: Caller) => Promise<{ version: number }>) {
  const sent = await answer(async (caller) => ({ version: (await work(caller)).version }));
  revalidatePath('/', 'layout');
  return sent;
}

export async function submitScheduleAction({ day, for: party, schedule, basedOn }: Sending) {
  return send((caller) => submitSchedule(caller, { day, for: party, schedule, basedOn }));
}

export async function enterScheduleAction(sending: Sending) {
  return send((caller) => enterSchedule(caller, { ...sending, reason: sending.reason ?? '' }));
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
