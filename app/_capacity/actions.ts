'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { cancelMaintenance, planMaintenance } from '@/lib/market/capacity/change-maintenance';
import { answerNtc, enterNtc, recordNtcAnswer } from '@/lib/market/capacity/change-ntc';

const answerOf = (form: FormData) => ({
  ids: String(form.get('ids')).split(','),
  ntcMw: String(form.get('ntcMw') ?? ''),
  note: String(form.get('note') ?? ''),
});

export async function enterNtcAction(_: FormState, form: FormData) {
  return submit(enterNtc, form);
}

export async function answerNtcAction(_: FormState, form: FormData) {
  return submit(answerNtc, answerOf(form));
}

export async function recordNtcAnswerAction(_: FormState, form: FormData) {
  return submit(recordNtcAnswer, answerOf(form));
}

export async function planMaintenanceAction(_: FormState, form: FormData) {
  return submit(planMaintenance, form);
}

export async function cancelMaintenanceAction(_: FormState, form: FormData) {
  return submit(cancelMaintenance, form);
}
