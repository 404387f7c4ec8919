'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { changePassword } from '@/lib/market/access/change-password';
import { createToken } from '@/lib/market/access/create-token';
import { revokeToken } from '@/lib/market/access/own-tokens';

export async function changePasswordAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(changePassword, form, (_result, { t }) => ({ notice: t('access.password.changed') }));
}

export async function createTokenAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(createToken, form, ({ secret }, { t }) => ({ notice: t('access.tokens.shownOnce'), secret }));
}

export async function revokeTokenAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(revokeToken, form);
}
