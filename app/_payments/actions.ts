'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { matchPayment, recordPayment, reversePayment, unmatchPayment } from '@/lib/market/payments/change-payments';
import { chargeInterest, claimInterest, waiveInterest } from '@/lib/market/payments/charge-interest';
import { enterRepoRate } from '@/lib/market/payments/repo-rates';

export async function matchPaymentAction(_: FormState, form: FormData) {
  return submit(matchPayment, form);
}

export async function recordPaymentAction(_: FormState, form: FormData) {
  return submit(recordPayment, form);
}

export async function reversePaymentAction(_: FormState, form: FormData) {
  return submit(reversePayment, form);
}

export async function unmatchPaymentAction(_: FormState, form: FormData) {
  return submit(unmatchPayment, form);
}

export async function chargeInterestAction(_: FormState, form: FormData) {
  return submit(chargeInterest, form);
}

export async function claimInterestAction(_: FormState, form: FormData) {
  return submit(claimInterest, form);
}

export async function waiveInterestAction(_: FormState, form: FormData) {
  return submit(waiveInterest, form);
}

export async function enterRepoRateAction(_: FormState, form: FormData) {
  return submit(enterRepoRate, form);
}
