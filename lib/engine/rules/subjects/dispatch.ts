import type { ParameterDefinition } from '../definition';

export const DISPATCH_PARAMETERS = {} satisfies Record<string, ParameterDefinition>;
