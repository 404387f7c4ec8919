import type { ParameterDefinition } from '../definition';

export const INTERCONNECTION_PARAMETERS = {} satisfies Record<string, ParameterDefinition>;
