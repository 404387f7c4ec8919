'use server';

import { redirect } from 'next/navigation';
import { getCaller } from '@/app/_lib/caller';
import { refusedState, submit } from '@/app/_lib/submit';
import { hrefOf } from '@/components/ui/address';
import type { FormState } from '@/components/ui/form-state';
import { returnRights, takeBackReturn } from '@/lib/market/rights/change-returns';
import { acceptTransfer, declineTransfer, offerTransfer, withdrawTransfer } from '@/lib/market/rights/change-transfers';
import { curtailRights, previewCurtailment } from '@/lib/market/rights/curtail-rights';
import { postBoardNotice, removeBoardNotice, takeDownBoardNotice } from '@/lib/market/rights/notice-board';
import { revokeImport } from '@/lib/market/rights/revoke-import';
import { isRefusal } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';

export async function offerTransferAction(_: FormState, form: FormData) {
  return submit(offerTransfer, form, () => ({ redirect: '/portal/rights/transfers' }));
}

export async function acceptTransferAction(_: FormState, form: FormData) {
  return submit(acceptTransfer, form);
}

export async function declineTransferAction(_: FormState, form: FormData) {
  return submit(declineTransfer, form);
}

export async function withdrawTransferAction(_: FormState, form: FormData) {
  return submit(withdrawTransfer, form);
}

export async function returnRightsAction(_: FormState, form: FormData) {
  return submit(returnRights, form, () => ({ redirect: '/portal/rights/transfers' }));
}

export async function takeBackReturnAction(_: FormState, form: FormData) {
  return submit(takeBackReturn, form);
}

export async function postBoardNoticeAction(_: FormState, form: FormData) {
  return submit(postBoardNotice, form);
}

export async function removeBoardNoticeAction(_: FormState, form: FormData) {
  return submit(removeBoardNotice, form);
}

export async function takeDownBoardNoticeAction(_: FormState, form: FormData) {
  return submit(takeDownBoardNotice, form);
}

export async function revokeImportAction(_: FormState, form: FormData) {
  return submit(revokeImport, form);
}

export async function curtailRightsAction(_: FormState, form: FormData) {
  return submit(curtailRights, form, () => ({ redirect: '/operator/rights/curtailments' }));
}

/** A sound form goes into the address of the page that shows its consequence. */
export async function previewCurtailmentAction(_: FormState, form: FormData): Promise<FormState> {
  const names = ['border', 'flow', 'firstDay', 'lastDay', 'fromHour', 'untilHour', 'limitMw', 'reason'];
  const query = Object.fromEntries(names.map((name) => [name, String(form.get(name) ?? '')]));
  try {
    await previewCurtailment(await getCaller(), query as Parameters<typeof previewCurtailment>[1]);
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return refusedState(error.reasons, await getLanguage());
  }
  redirect(hrefOf({ path: '/operator/rights/curtailments/new', query }, { preview: 'yes' }));
}
