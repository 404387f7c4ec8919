'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { changePassword } from '@/lib/market/access/change-password';
import { createToken } from '@/lib/market/access/create-token';
import { endOtherSignIns, endSignIn } from '@/lib/market/access/own-sign-ins';
import { enrolSecondFactor, removeSecondFactor, renewRecoveryCodes } from '@/lib/market/access/second-factor';
import { revokeToken } from '@/lib/market/access/tokens';
import { TOKEN_SCOPES } from '@/lib/market/use-case/caller';

export async function changePasswordAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(changePassword, form, (_result, { t }) => ({ notice: t('access.password.changed') }));
}

export async function createTokenAction(_: FormState, form: FormData): Promise<FormState> {
  const input = { ...Object.fromEntries(form), scopes: TOKEN_SCOPES.filter((scope) => form.has(scope)) } as Parameters<
    typeof createToken
  >[1];
  return submit(createToken, input, ({ secret }, { t }) => ({ notice: t('access.tokens.shownOnce'), secret }));
}

export async function revokeTokenAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(revokeToken, form);
}

export async function endSignInAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(endSignIn, form, () => ({}));
}

export async function endOtherSignInsAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(endOtherSignIns, form, () => ({}));
}

const showCodes = ({ recoveryCodes }: { recoveryCodes: string[] }) => ({ secret: recoveryCodes.join('\n') });

export async function enrolSecondFactorAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(enrolSecondFactor, form, showCodes);
}

export async function renewRecoveryCodesAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(renewRecoveryCodes, form, showCodes);
}

export async function removeSecondFactorAction(_: FormState, form: FormData): Promise<FormState> {
  return submit(removeSecondFactor, form);
}
