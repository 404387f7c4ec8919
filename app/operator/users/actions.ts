'use server';

import { headers } from 'next/headers';
import { submit, type Outcome } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { changeUser, disableUser, enableUser, resetSecondFactor } from '@/lib/market/access/change-user';
import { inviteUser, renewLink } from '@/lib/market/access/invite-user';
import { INVITATION_DAYS } from '@/lib/market/access/users';

/** The web server sets both headers, from the portal's public address where it has one. */
async function showLink(path: string, notice: string): Promise<Outcome> {
  const request = await headers();
  const origin = `${request.get('x-forwarded-proto')}://${request.get('x-forwarded-host')}`;
  return { notice, secret: `${origin}${path}` };
}

export async function inviteUserAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(inviteUser, form, ({ path }, { t }) =>
    showLink(path, t('access.users.invited', { days: INVITATION_DAYS })),
  );
}

export async function renewLinkAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(renewLink, form, ({ path }, { t }) =>
    showLink(path, t('access.users.passOn', { days: INVITATION_DAYS })),
  );
}

export async function changeUserAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(changeUser, form);
}

export async function disableUserAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(disableUser, form);
}

export async function enableUserAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(enableUser, form);
}

export async function resetSecondFactorAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(resetSecondFactor, form);
}
