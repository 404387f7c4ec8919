'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { declareIdle } from '@/lib/market/balancing/deliver-set-points';
import { proposeReserveStatements, publishReserveStatements } from '@/lib/market/balancing/publish-statements';
import { signSetPoints } from '@/lib/market/balancing/sign-set-points';

export async function declareIdleAction(_: FormState, form: FormData) {
  return submit(declareIdle, form);
}

export async function signSetPointsAction(_: FormState, form: FormData) {
  return submit(signSetPoints, form);
}

export async function proposeAction(_: FormState, form: FormData) {
  return submit(proposeReserveStatements, form);
}

export async function publishAction(_: FormState, form: FormData) {
  return submit(publishReserveStatements, form, ({ revision }) => ({
    redirect: `/operator/reserve-statements?month=${form.get('month')}&revision=${revision}`,
  }));
}
