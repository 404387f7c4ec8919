'use server';

import { Effect } from '@/components/disputes/effect';
import type { Preview, TypedClaim } from '@/components/disputes/sending';
import type { FormState } from '@/components/ui/form-state';
import { correctReadings } from '@/lib/market/disputes/correct-readings';
import { closeUnchanged, decideDispute } from '@/lib/market/disputes/decide-dispute';
import { previewDispute } from '@/lib/market/disputes/open-dispute';
import { withdrawDispute } from '@/lib/market/disputes/thread';
import { describeReason, isRefusal } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { getCaller } from '../_lib/caller';
import { submit } from '../_lib/submit';

export async function previewAction(statementId: string, claims: TypedClaim[]): Promise<Preview> {
  try {
    const effect = await previewDispute(await getCaller(), { statementId, claims });
    return { effect: <Effect effect={effect} own /> };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const language = await getLanguage();
    return { errors: error.reasons.map((reason) => ({ field: reason.field, text: describeReason(reason, language) })) };
  }
}

export const withdrawAction = async (_: FormState, form: FormData) => submit(withdrawDispute, form, () => ({}));

export const decideAction = async (_: FormState, form: FormData) => submit(decideDispute, form, () => ({}));

export const closeUnchangedAction = async (_: FormState, form: FormData) => submit(closeUnchanged, form, () => ({}));

export const correctAction = async (id: string, claims: TypedClaim[]) =>
  submit(correctReadings, { id, claims }, ({ version }, { t }) => ({
    notice: t('disputes.correct.saved', { version: String(version) }),
  }));
