'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { acceptInvitation } from '@/lib/market/access/accept-invitation';
import { signInAction } from '../../sign-in/actions';

export async function acceptInvitationAction(state: FormState, form: FormData): Promise<FormState> {
  return submit(acceptInvitation, form, async ({ email }) => {
    form.set('email', email);
    // It returns only if it refuses, as after too many tries at the lost password. The new one is saved either way.
    await signInAction(state, form);
    return { redirect: '/sign-in' };
  });
}
