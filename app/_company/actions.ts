'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { changeCompanyDetails, changeOwnDetails } from '@/lib/market/company/change-details';
import { approveCompanyRequest, refuseCompanyRequest } from '@/lib/market/company/decide-request';
import { requestBankChange, requestExit, withdrawCompanyRequest } from '@/lib/market/company/make-request';
import { reinstateParty, suspendParty } from '@/lib/market/company/suspend-party';

export async function changeOwnDetailsAction(_: FormState, form: FormData) {
  return submit(changeOwnDetails, form);
}

export async function changeCompanyDetailsAction(_: FormState, form: FormData) {
  return submit(changeCompanyDetails, form);
}

export async function requestBankChangeAction(_: FormState, form: FormData) {
  return submit(requestBankChange, form);
}

export async function requestExitAction(_: FormState, form: FormData) {
  return submit(requestExit, form);
}

export async function withdrawCompanyRequestAction(_: FormState, form: FormData) {
  return submit(withdrawCompanyRequest, form);
}

export async function approveCompanyRequestAction(_: FormState, form: FormData) {
  return submit(approveCompanyRequest, form);
}

export async function refuseCompanyRequestAction(_: FormState, form: FormData) {
  return submit(refuseCompanyRequest, form);
}

export async function suspendPartyAction(_: FormState, form: FormData) {
  return submit(suspendParty, form);
}

export async function reinstatePartyAction(_: FormState, form: FormData) {
  return submit(reinstateParty, form);
}
