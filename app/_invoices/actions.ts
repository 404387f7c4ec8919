'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { decideServices } from '@/lib/market/billing/decide-services';
import { recordNivf, recordOwnNivf } from '@/lib/market/billing/fiscal-code';
import { approveInvoices, proposeInvoices, withdrawInvoices } from '@/lib/market/billing/issue-month';
import { dismissNetting, issueNetting, requestNetting, withdrawNetting } from '@/lib/market/billing/netting';
import { setSellerDetails } from '@/lib/market/billing/seller';

export async function setSellerDetailsAction(_: FormState, form: FormData) {
  return submit(setSellerDetails, form);
}

export async function decideServicesAction(_: FormState, form: FormData) {
  return submit(decideServices, form);
}

export async function proposeInvoicesAction(_: FormState, form: FormData) {
  return submit(proposeInvoices, form);
}

export async function approveInvoicesAction(_: FormState, form: FormData) {
  return submit(approveInvoices, form);
}

export async function withdrawInvoicesAction(_: FormState, form: FormData) {
  return submit(withdrawInvoices, form);
}

export async function recordNivfAction(_: FormState, form: FormData) {
  return submit(recordNivf, form);
}

export async function recordOwnNivfAction(_: FormState, form: FormData) {
  return submit(recordOwnNivf, form);
}

export async function requestNettingAction(_: FormState, form: FormData) {
  return submit(requestNetting, form);
}

export async function withdrawNettingAction(_: FormState, form: FormData) {
  return submit(withdrawNetting, form);
}

export async function dismissNettingAction(_: FormState, form: FormData) {
  return submit(dismissNetting, form);
}

export async function issueNettingAction(_: FormState, form: FormData) {
  return submit(issueNetting, form, ({ id }) => ({ redirect: `/operator/invoices/netting/${id}` }));
}
