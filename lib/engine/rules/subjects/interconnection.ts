import { ccfr, fsk } from '../articles';
import { plain, upTo, YES_OR_NO, type ParameterDefinition } from '../definition';

const monthly = (definition: ParameterDefinition): ParameterDefinition => ({ ...definition, wholeMonths: true });
const figure = (part: string, value: string) =>
  monthly(plain('interconnection', upTo(1000, 'count', 2), ccfr(part), value));

export const INTERCONNECTION_PARAMETERS = {
  exchanges_in_money: monthly({
    ...{ topic: 'interconnection', type: YES_OR_NO, article: fsk('1') },
    enacted: [
      [null, 'no'],
      ['2021-06-01', 'yes'],
    ],
  }),
  frequency_deadband_mhz: figure('8(2)(b)(i)', '20'),
  frequency_cap_mhz: figure('8(2)(b)(ii)', '100'),
  frequency_slope_eur: figure('8(2)(b)(iii)', '2'),
  exchanges_billed_on: monthly(plain('interconnection', YES_OR_NO, fsk('2'), 'no')),
} satisfies Record<string, ParameterDefinition>;
