import type { ParameterDefinition } from '../definition';

export const BILLING_PARAMETERS = {} satisfies Record<string, ParameterDefinition>;
