'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { grantDelegation, revokeDelegation } from '@/lib/market/access/change-delegations';

export async function grantDelegationAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(grantDelegation, form);
}

export async function revokeDelegationAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(revokeDelegation, form);
}
