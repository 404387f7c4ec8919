'use server';

import { requireUser } from '@/app/_lib/caller';
import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import {
  changeColleague,
  disableColleague,
  enableColleague,
  inviteColleague,
  inviteColleagueAgain,
  resetColleagueSecondFactor,
} from '@/lib/market/access/change-colleagues';
import { revokeCompanyToken } from '@/lib/market/access/tokens';

export async function inviteColleagueAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(inviteColleague, form);
}

export async function inviteColleagueAgainAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(inviteColleagueAgain, form, (_result, { t }) => ({ notice: t('people.colleagues.sent') }));
}

export async function changeColleagueAction(_: FormState, form: FormData): Promise<FormState> {
  const { id } = await requireUser();
  // An administrator who steps down may no longer see this page.
  const steppedDown = form.get('userId') === id && form.get('role') !== 'participant_admin';
  return submit(changeColleague, form, (_result, { t }) =>
    steppedDown ? { redirect: '/portal' } : { notice: t('common.saved') },
  );
}

export async function disableColleagueAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(disableColleague, form);
}

export async function enableColleagueAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(enableColleague, form);
}

export async function resetColleagueSecondFactorAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(resetColleagueSecondFactor, form);
}

export async function revokeCompanyTokenAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(revokeCompanyToken, form);
}
