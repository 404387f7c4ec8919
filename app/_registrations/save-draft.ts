import type { FormState } from '@/components/ui/form-state';
import type { saveApplicantDraft } from '@/lib/market/applications/edit';
import type { Reason } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { refusedState, submit } from '../_lib/submit';

/** A draft is kept even where it is wrong. The form then marks the fields and stays, instead of going to `next`. */
export async function saveDraft(command: typeof saveApplicantDraft, form: FormData, next?: string): Promise<FormState> {
  let faults: Reason[] = [];
  const state = await submit(command, form, ({ reasons }, { t }) => {
    faults = reasons;
    return next && reasons.length === 0 ? { redirect: next } : { notice: t('common.saved') };
  });
  return faults.length > 0 ? refusedState(faults, await getLanguage()) : state;
}
