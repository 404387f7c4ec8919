import { revalidatePath } from 'next/cache';
import { redirect } from 'next/navigation';
import type { FormState } from '@/components/ui/form-state';
import { describeReason, isRefusal, type Reason } from '@/lib/market/use-case/refusal';
import type { UseCase } from '@/lib/market/use-case/use-case';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { Language } from '@/lib/platform/i18n/translator';
import { log } from '@/lib/platform/runtime/log';
import { getCaller } from './caller';

export function refusedState(reasons: readonly Reason[], language: Language): FormState {
  const errors = reasons.map((reason) => ({ field: reason.field, text: describeReason(reason, language) }));
  return { status: 'refused', errors };
}

/** What follows a command that went through: another page, or a word on this one. */
export type Outcome = { redirect: string } | { notice?: string; secret?: string };

/** The body of every server action. The use case checks the caller and the input, so a form is passed as it came. */
export async function submit<Input, Result>(
  command: UseCase<Input, Result>,
  input: FormData | Input,
  then: (result: Result, language: Language) => Outcome | Promise<Outcome> = (_, { t }) => ({
    notice: t('common.saved'),
  }),
): Promise<FormState> {
  const language = await getLanguage();
  let result: Result;
  try {
    result = await command(await getCaller(), (input instanceof FormData ? Object.fromEntries(input) : input) as Input);
  } catch (error) {
    if (isRefusal(error)) return refusedState(error.reasons, language);
    log.error({ err: error }, 'A form met a fault');
    return refusedState([{ code: 'common.refusal.fault' }], language);
  }
  revalidatePath('/', 'layout');
  const outcome = await then(result, language);
  if ('redirect' in outcome) redirect(outcome.redirect);
  return { status: 'done', ...outcome };
}
