'use server';

import { headers } from 'next/headers';
import { getCaller } from '@/app/_lib/caller';
import { submit } from '@/app/_lib/submit';
import { saveDraft } from '@/app/_registrations/save-draft';
import { getVisit, setVisit } from '@/app/_registrations/visit';
import type { FormState } from '@/components/ui/form-state';
import { detachAsApplicant, saveApplicantDraft, withdrawAsApplicant } from '@/lib/market/applications/edit';
import {
  applyAgain,
  claimFirstAccount,
  endApplicantVisit,
  openApplicationLink,
  requestApplicationLink,
} from '@/lib/market/applications/start';
import { requestSigningCode, submitApplication } from '@/lib/market/applications/submit';
import { describeReason, isRefusal } from '@/lib/market/use-case/refusal';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { pathAfter } from './steps';

/** These come from the request itself, whatever the form claims. */
async function fromBrowser(form: FormData): Promise<FormData> {
  form.set('visit', await getVisit());
  form.set('locale', (await getLanguage()).locale);
  return form;
}

export async function requestLinkAction(_: FormState, form: FormData) {
  form.set('address', (await headers()).get('x-forwarded-for') ?? 'unknown');
  return submit(requestApplicationLink, await fromBrowser(form), (_, { t }) => ({
    notice: t('applications.apply.start.sent'),
  }));
}

export async function openLinkAction(_: FormState, form: FormData) {
  return submit(openApplicationLink, await fromBrowser(form), async ({ visit }) => {
    await setVisit(visit);
    return { redirect: '/apply' };
  });
}

export async function leaveAction(_: FormState, form: FormData) {
  return submit(endApplicantVisit, await fromBrowser(form), async () => {
    await setVisit('');
    return { redirect: '/apply' };
  });
}

export async function saveStepAction(_: FormState, form: FormData) {
  return saveDraft(saveApplicantDraft, await fromBrowser(form), pathAfter(form.get('step')));
}

/** Leaves the page as it is. Gives the reason where the draft could not be kept. */
export async function autosaveAction(form: FormData): Promise<string | null> {
  try {
    await saveApplicantDraft(await getCaller(), Object.fromEntries(await fromBrowser(form)));
    return null;
  } catch (error) {
    if (!isRefusal(error)) throw error;
    const language = await getLanguage();
    return error.reasons.map((reason) => describeReason(reason, language)).join(' ');
  }
}

export async function detachAction(_: FormState, form: FormData) {
  return submit(detachAsApplicant, await fromBrowser(form));
}

export async function requestCodeAction(_: FormState, form: FormData) {
  return submit(requestSigningCode, await fromBrowser(form), (sent, { t }) => ({
    notice: t('applications.apply.code.sent', sent),
  }));
}

export async function signAction(_: FormState, form: FormData) {
  return submit(submitApplication, await fromBrowser(form), () => ({ redirect: '/apply/status' }));
}

export async function withdrawAction(_: FormState, form: FormData) {
  return submit(withdrawAsApplicant, await fromBrowser(form), () => ({ redirect: '/apply/status' }));
}

export async function applyAgainAction(_: FormState, form: FormData) {
  return submit(applyAgain, await fromBrowser(form), () => ({ redirect: '/apply/role' }));
}

export async function claimAccountAction(_: FormState, form: FormData) {
  return submit(claimFirstAccount, await fromBrowser(form), ({ path }) => ({ redirect: path }));
}
