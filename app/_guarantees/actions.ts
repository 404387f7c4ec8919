'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { decideGuarantee } from '@/lib/market/guarantees/change-instruments';
import { requestTopUp, updateGuaranteeLevel, withdrawTopUp } from '@/lib/market/guarantees/change-levels';

export async function decideGuaranteeAction(_: FormState, form: FormData) {
  return submit(decideGuarantee, form);
}

export async function requestTopUpAction(_: FormState, form: FormData) {
  return submit(requestTopUp, form);
}

export async function updateGuaranteeLevelAction(_: FormState, form: FormData) {
  return submit(updateGuaranteeLevel, form);
}

export async function withdrawTopUpAction(_: FormState, form: FormData) {
  return submit(withdrawTopUp, form);
}
