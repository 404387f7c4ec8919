'use server';

import { redirect } from 'next/navigation';
import { refusedState, submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { askRunApproval } from '@/lib/market/settlement/ask-approval';
import { calculatePreliminary } from '@/lib/market/settlement/calculate-preliminary';
import { publishRun } from '@/lib/market/settlement/publish-run';
import { discardRun, requestRun } from '@/lib/market/settlement/request-run';
import { confirmNone } from '@/lib/market/uploads/confirm-none';
import { field, parseFields } from '@/lib/market/use-case/fields';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function openMonthAction(_: FormState, form: FormData): Promise<FormState> {
  const month = parseFields(field.month, form.get('month'));
  if (month.reasons)
    return refusedState(
      month.reasons.map((reason) => ({ ...reason, field: 'month' })),
      await getLanguage(),
    );
  redirect(`/operator/months/${month.value}`);
}

export const runAction = async (_: FormState, form: FormData) =>
  submit(requestRun, form, ({ id }) => ({ redirect: `/operator/months/${form.get('month')}/runs/${id}` }));

export const publishAction = async (_: FormState, form: FormData) => submit(publishRun, form, () => ({}));

export const askApprovalAction = async (_: FormState, form: FormData) =>
  submit(askRunApproval, form, ({ names }, { t }) => ({
    notice: t('disputes.approval.asked', { names: names.join(', ') }),
  }));

export const discardRunAction = async (_: FormState, form: FormData) =>
  submit(discardRun, form, ({ month }) => ({ redirect: `/operator/months/${month}` }));

export const confirmNoneAction = async (_: FormState, form: FormData) => submit(confirmNone, form);

export const preliminaryAction = async (_: FormState, form: FormData) =>
  submit(calculatePreliminary, form, (_result, { t }) => ({ notice: t('settlement.readiness.refreshed') }));
