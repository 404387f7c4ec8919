'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import {
  acceptGroupInvitation,
  declineGroupRequest,
  refuseGroupRequest,
  signGroupRequest,
  withdrawGroupRequest,
} from '@/lib/market/groups/answer-request';
import { saveCascade } from '@/lib/market/groups/cascades';
import { confirmGroupRequest } from '@/lib/market/groups/confirm-request';
import { proposeGroupChange } from '@/lib/market/groups/propose-change';
import { warnDownstream } from '@/lib/market/groups/warn-downstream';

export async function proposeAction(_: FormState, form: FormData) {
  const input = { ...Object.fromEntries(form), parties: form.getAll('parties').filter(Boolean) };
  return submit(proposeGroupChange, input as Parameters<typeof proposeGroupChange>[1], ({ id }) => ({
    redirect: `/portal/group/requests/${id}`,
  }));
}

export const acceptAction = async (_: FormState, form: FormData) => submit(acceptGroupInvitation, form);

export const signAction = async (_: FormState, form: FormData) => submit(signGroupRequest, form);

export const declineAction = async (_: FormState, form: FormData) => submit(declineGroupRequest, form);

export const withdrawAction = async (_: FormState, form: FormData) => submit(withdrawGroupRequest, form);

export const refuseAction = async (_: FormState, form: FormData) => submit(refuseGroupRequest, form);

export const confirmAction = async (_: FormState, form: FormData) => submit(confirmGroupRequest, form);

export const warnAction = async (_: FormState, form: FormData) => submit(warnDownstream, form);

export async function saveCascadeAction(_: FormState, form: FormData) {
  const plants = [...form].flatMap(([name, value]) => (name.startsWith('plants.') ? [value] : []));
  return submit(saveCascade, { ...Object.fromEntries(form), plants } as Parameters<typeof saveCascade>[1]);
}
