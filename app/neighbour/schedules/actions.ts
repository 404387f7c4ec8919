'use server';

import { revalidatePath } from 'next/cache';
import { getCaller } from '@/app/_lib/caller';
import { refusedState } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { explainReason } from '@/lib/market/documents/explain-reason';
import { submitBorderValues } from '@/lib/market/schedules/submit-border';
import { isRefusal } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { log } from '@/lib/platform/runtime/log';

type Values = Pick<Parameters<typeof submitBorderValues>[1], 'day' | 'schedule' | 'basedOn'>;

/** Not through `submit`: these reasons concern periods, which no field of the form would show. */
export async function sendBorderValues({ day, schedule, basedOn }: Values): Promise<FormState> {
  const language = await getLanguage();
  try {
    const { version } = await submitBorderValues(await getCaller(), { day, schedule, basedOn });
    revalidatePath('/', 'layout');
    return { status: 'done', notice: language.t('exchange.neighbour.sent', { version: String(version) }) };
  } catch (error) {
    if (!isRefusal(error)) {
      log.error({ err: error }, 'A form met a fault');
      return refusedState([{ code: 'common.refusal.fault' }], language);
    }
    const reasons = error.reasons.map((each) => ({ ...each, values: { ...each.values, minutes: schedule?.minutes } }));
    return { status: 'refused', errors: reasons.map((reason) => ({ text: explainReason(reason, language) })) };
  }
}
