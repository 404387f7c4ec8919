import type { ParameterDefinition } from '../definition';

export const PAYMENT_PARAMETERS = {} satisfies Record<string, ParameterDefinition>;
