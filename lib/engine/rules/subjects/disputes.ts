import { ibr } from '../articles';
import { plain, YES_OR_NO, type ParameterDefinition } from '../definition';

export const DISPUTE_PARAMETERS = {
  second_approval: plain('cycle', YES_OR_NO, ibr('13'), 'yes'),
} satisfies Record<string, ParameterDefinition>;
