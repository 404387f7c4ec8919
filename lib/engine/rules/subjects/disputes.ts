import type { ParameterDefinition } from '../definition';

export const DISPUTE_PARAMETERS = {} satisfies Record<string, ParameterDefinition>;
