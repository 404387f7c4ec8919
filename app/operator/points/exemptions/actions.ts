'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { addExemption, editExemption, removeExemption } from '@/lib/market/metering/exemptions';

export const addExemptionAction = async (_: FormState, form: FormData) => submit(addExemption, form);

export const editExemptionAction = async (_: FormState, form: FormData) => submit(editExemption, form);

export const removeExemptionAction = async (_: FormState, form: FormData) => submit(removeExemption, form);
