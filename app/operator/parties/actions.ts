'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { addParty, editParty } from '@/lib/market/registers/change-parties';

export async function addPartyAction(_: FormState, form: FormData) {
  return submit(addParty, form, ({ id }) => ({ redirect: `/operator/parties/${id}` }));
}

export async function editPartyAction(_: FormState, form: FormData) {
  return submit(editParty, form);
}
