'use server';

import { submit } from '@/app/_lib/submit';
import { saveDraft } from '@/app/_registrations/save-draft';
import type { FormState } from '@/components/ui/form-state';
import {
  detachFromPartyApplication,
  savePartyApplication,
  withdrawPartyApplication,
} from '@/lib/market/applications/edit';
import { startPartyApplication } from '@/lib/market/applications/start';
import { submitPartyApplication } from '@/lib/market/applications/submit';

export async function startAction(_: FormState, form: FormData) {
  return submit(startPartyApplication, form, () => ({ redirect: '/portal/registrations/application' }));
}

export async function saveAction(_: FormState, form: FormData) {
  return saveDraft(savePartyApplication, form);
}

export async function detachAction(_: FormState, form: FormData) {
  return submit(detachFromPartyApplication, form);
}

export async function signAction(_: FormState, form: FormData) {
  return submit(submitPartyApplication, form);
}

export async function withdrawAction(_: FormState, form: FormData) {
  return submit(withdrawPartyApplication, form, () => ({ redirect: '/portal/registrations' }));
}
