'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { cancelStudy, proposeStudy, startStudy } from '@/lib/market/studies/change-studies';
import type { StudyInput } from '@/lib/market/studies/study-fields';

export async function startStudyAction(input: StudyInput) {
  return submit(startStudy, input, ({ id }) => ({ redirect: `/operator/studies/${id}` }));
}

export async function cancelStudyAction(_: FormState, form: FormData) {
  return submit(cancelStudy, form);
}

export async function proposeStudyAction(_: FormState, form: FormData) {
  return submit(proposeStudy, form);
}
