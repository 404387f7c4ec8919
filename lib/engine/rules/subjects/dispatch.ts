import { res } from '../articles';
import { plain, upTo, type ParameterDefinition } from '../definition';

const minutes = (part: string, value: string, most = 120) =>
  plain('reserves', upTo(most, 'minutes', 0, 1), res(part), value);

export const DISPATCH_PARAMETERS = {
  order_notice_minutes: minutes('13.2', '15'),
  order_request_minutes: minutes('13.4', '13'),
  order_answer_minutes: minutes('13.5', '8'),
  order_alert_minutes: minutes('A1', '3'),
  full_activation_minutes: minutes('8.5.4', '15'),
  shortest_activation_minutes: minutes('A2', '5'),
  daily_activation_minutes: minutes('8.5.6', '240', 1500),
  deviation_percent: plain('reserves', upTo(100, 'percent', 2), res('8.17'), '10'),
  deviation_minutes: minutes('8.17', '30'),
} satisfies Record<string, ParameterDefinition>;
