import { getCaller } from '@/app/_lib/caller';
import { getVisit } from '@/app/_registrations/visit';
import { isEditable } from '@/lib/market/applications/application';
import { STEPS } from '@/lib/market/applications/draft';
import { getApplicantApplication, type OwnApplication } from '@/lib/market/applications/read-own';
import { isRefusal } from '@/lib/market/use-case/refusal';

export const FORM_STEPS = ['role', 'company', 'licence', 'bank'] as const;
export const ALL_STEPS = [...FORM_STEPS, 'documents', 'sign'] as const;
export type Step = (typeof ALL_STEPS)[number];

export const pathAfter = (step: unknown): string =>
  `/apply/${ALL_STEPS[ALL_STEPS.findIndex((each) => each === step) + 1] ?? 'sign'}`;

export const reasonsOfStep = ({ reasons }: OwnApplication, step: (typeof FORM_STEPS)[number]) =>
  reasons.filter(({ field }) => STEPS[step].some((name) => name === field));

/** Where an applicant who comes back is put. */
export function resumePath(application: OwnApplication): string {
  if (!isEditable(application)) return '/apply/status';
  return `/apply/${FORM_STEPS.find((step) => reasonsOfStep(application, step).length > 0) ?? 'sign'}`;
}

/** `null` where this browser has no visit, or one that is over. */
export async function loadApplication(): Promise<OwnApplication | null> {
  try {
    return await getApplicantApplication(await getCaller(), { visit: await getVisit() });
  } catch (error) {
    if (isRefusal(error)) return null;
    throw error;
  }
}
