import { res } from '../articles';
import { plain, upTo, type ParameterDefinition } from '../definition';

const minutes = (part: string, value: string) => plain('control', upTo(1440, 'minutes', 0, 1), res(part), value);

export const CONTROL_PARAMETERS = {
  frce_synchronous_k: plain('control', upTo(200_000, 'factor', 3, 1), res('A3'), '29415'),
  frce_r1: plain('control', upTo(1, 'factor', 9), res('A3'), '0.019596241'),
  frce_r2: plain('control', upTo(1, 'factor', 9), res('A3'), '0.03705966'),
  frce_level1_percent: plain('control', upTo(100, 'percent', 2, 1), res('14.2'), '30'),
  frce_level2_percent: plain('control', upTo(100, 'percent', 2, 1), res('14.3'), '5'),
  frce_level2_minutes: minutes('14.9.1', '15'),
  frce_reference_incident_mw: plain('control', upTo(10_000, 'MW', 0, 1), res('14.9.2'), '3000'),
  frce_incident_percent: plain('control', upTo(100, 'percent', 2, 1), res('14.9.2'), '25'),
  frce_incident_minutes: minutes('14.9.2', '30'),
  shortage_activation_minutes: minutes('A4', '15'),
  shortage_deviation_minutes: minutes('A4', '120'),
  shortage_replacement_minutes: minutes('A4', '240'),
} satisfies Record<string, ParameterDefinition>;
