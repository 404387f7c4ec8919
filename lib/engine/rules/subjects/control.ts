import type { ParameterDefinition } from '../definition';

export const CONTROL_PARAMETERS = {} satisfies Record<string, ParameterDefinition>;
