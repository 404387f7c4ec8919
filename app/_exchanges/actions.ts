'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { agreeBorder } from '@/lib/market/interconnection/borders';
import { recordCentrePayment } from '@/lib/market/interconnection/centre-payments';
import { proposeExchanges, publishExchanges } from '@/lib/market/interconnection/publish';
import { saveArea, saveBlock, saveTieLine, setKFactor } from '@/lib/market/interconnection/registers';

export async function saveBlockAction(_: FormState, form: FormData) {
  return submit(saveBlock, form);
}

export async function saveAreaAction(_: FormState, form: FormData) {
  return submit(saveArea, form);
}

export async function saveTieLineAction(_: FormState, form: FormData) {
  return submit(saveTieLine, form);
}

export async function setKFactorAction(_: FormState, form: FormData) {
  return submit(setKFactor, form);
}

export async function agreeBorderAction(_: FormState, form: FormData) {
  return submit(agreeBorder, form);
}

export async function proposeExchangesAction(_: FormState, form: FormData) {
  return submit(proposeExchanges, form);
}

export async function publishExchangesAction(_: FormState, form: FormData) {
  return submit(publishExchanges, form, ({ revision }) => ({
    redirect: `/operator/exchanges?month=${form.get('month')}&revision=${revision}`,
  }));
}

export async function recordCentrePaymentAction(_: FormState, form: FormData) {
  return submit(recordCentrePayment, form);
}
