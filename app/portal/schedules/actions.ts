'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { setStandingSchedule, stopStandingSchedule } from '@/lib/market/drafts/standing';
import { removeScheduleTemplate, saveScheduleTemplate } from '@/lib/market/drafts/templates';

function parsed(json: unknown): unknown {
  try {
    return JSON.parse(String(json));
  } catch {
    return null;
  }
}

export async function saveTemplateAction(_: FormState, form: FormData) {
  const input = { ...Object.fromEntries(form), schedule: parsed(form.get('schedule')) };
  return submit(saveScheduleTemplate, input as Parameters<typeof saveScheduleTemplate>[1], ({ name }, { t }) => ({
    notice: t('nominate.templates.saved', { name }),
  }));
}

export async function removeTemplateAction(_: FormState, form: FormData) {
  return submit(removeScheduleTemplate, form);
}

export async function setStandingAction(_: FormState, form: FormData) {
  const input = { ...Object.fromEntries(form), weekdays: form.getAll('weekdays') };
  return submit(setStandingSchedule, input as Parameters<typeof setStandingSchedule>[1]);
}

export async function stopStandingAction(_: FormState, form: FormData) {
  return submit(stopStandingSchedule, form);
}
