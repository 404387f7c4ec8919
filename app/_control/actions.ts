'use server';

import { HOME_OF_AREA, requireUser } from '@/app/_lib/caller';
import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { announceViolations, setFrceTargets } from '@/lib/market/control/change-frce';
import { answerIncidentRequest, openIncident, recordIncidentStep } from '@/lib/market/control/change-incidents';
import { issueControlReport } from '@/lib/market/control/reports';
import { AREA_OF_ROLE } from '@/lib/platform/access/roles';

export async function setTargetsAction(_: FormState, form: FormData) {
  return submit(setFrceTargets, form);
}

export async function announceAction(_: FormState, form: FormData) {
  return submit(announceViolations, form);
}

export async function issueReportAction(_: FormState, form: FormData) {
  return submit(issueControlReport, form);
}

export async function openIncidentAction(_: FormState, form: FormData) {
  return submit(openIncident, form, async ({ id }) => ({
    redirect: `${HOME_OF_AREA[AREA_OF_ROLE[(await requireUser()).role]]}/incidents/${id}`,
  }));
}

export async function recordStepAction(_: FormState, form: FormData) {
  return submit(recordIncidentStep, form);
}

export async function answerAction(_: FormState, form: FormData) {
  return submit(answerIncidentRequest, form);
}
