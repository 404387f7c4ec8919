import { ibr, res } from '../articles';
import { plain, upTo, type ParameterDefinition } from '../definition';

export const RESERVE_PARAMETERS = {
  offer_notice_days: plain('reserves', upTo(365, 'days'), ibr('6(3)'), '30'),
  offer_answer_working_days: plain('reserves', upTo(60, 'workingDays', 0, 1), ibr('6(3)'), '10'),
  energy_bid_lead_minutes: plain('reserves', upTo(720, 'minutes'), res('9.5'), '30'),
  afrr_formula_a: plain('reserves', upTo(1000, 'MW', 3), res('A1'), '10'),
  afrr_formula_b: plain('reserves', upTo(1000, 'MW', 3), res('A1'), '150'),
} satisfies Record<string, ParameterDefinition>;
