import type { ParameterDefinition } from '../definition';

export const BALANCING_PARAMETERS = {} satisfies Record<string, ParameterDefinition>;
