import { inc } from '../articles';
import { plain, upTo, type ParameterDefinition } from '../definition';

export const BALANCING_PARAMETERS = {
  derived_state_threshold_mwh: plain('reserves', upTo(1000, 'MWh', 3), inc('2'), '1'),
} satisfies Record<string, ParameterDefinition>;
