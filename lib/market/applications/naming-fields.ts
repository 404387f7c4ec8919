import type { Reason } from '../use-case/refusal';
import { FIELD_NAMES } from './draft';

/** For a form that does not show the company's fields: each reason names its field in words instead. */
export const namingFields = (reasons: Reason[]): Reason[] =>
  reasons.map(({ field, ...reason }) => {
    const name = FIELD_NAMES.find((each) => each === field);
    if (!name || reason.code === 'applications.refusal.licenceExpired') return reason;
    const code = reason.code === 'applications.refusal.duplicate' ? 'fieldTaken' : 'fieldWrong';
    return { code: `applications.refusal.${code}`, values: { field: { message: `applications.field.${name}` } } };
  });
