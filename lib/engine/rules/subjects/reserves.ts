import type { ParameterDefinition } from '../definition';

export const RESERVE_PARAMETERS = {} satisfies Record<string, ParameterDefinition>;
