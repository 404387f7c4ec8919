import { cap, ibr, inc } from './articles';
import { plain, upTo, YES_OR_NO, type ParameterDefinition, type ParameterType } from './definition';
import type { ParameterEntry } from './parameters';
import { DISPUTE_PARAMETERS } from './subjects/disputes';
import { PAYMENT_PARAMETERS } from './subjects/payments';
import { RESERVE_PARAMETERS } from './subjects/reserves';
import { DISPATCH_PARAMETERS } from './subjects/dispatch';
import { BALANCING_PARAMETERS } from './subjects/balancing';
import { INTERCONNECTION_PARAMETERS } from './subjects/interconnection';
import { CONTROL_PARAMETERS } from './subjects/control';

export type { ParameterDefinition, ParameterType };

export const RULE_SETS = ['interim', 'market', 'market-incentive'] as const;
export type RuleSet = (typeof RULE_SETS)[number];

export const PRICE_SOURCES = ['HUPX', 'SEEPEX'] as const;
export type PriceSource = (typeof PRICE_SOURCES)[number];

/** A factor's places and a price's cents together fix the scale of the per-period loop. */
export const FACTOR_PLACES = 6;

const FACTOR: ParameterType = { kind: 'number', unit: 'factor', min: 0, max: 100, places: FACTOR_PLACES };
const INCENTIVE_FROM = '2021-06-01';

const interimFactor = (part: string, value: string): ParameterDefinition => ({
  topic: 'interim',
  type: FACTOR,
  article: ibr(part),
  enacted: [[null, value]],
});

const component = (value: string): ParameterDefinition => ({
  topic: 'incentive',
  type: FACTOR,
  article: inc('1'),
  enacted: [[INCENTIVE_FROM, value]],
});

const deadline = (part: string, value: string): ParameterDefinition => ({
  topic: 'cycle',
  type: { kind: 'number', unit: 'workingDays', min: 1, max: 20, places: 0 },
  article: ibr(part),
  wholeMonths: true,
  enacted: [[null, value]],
});

const SETTLEMENT = {
  rules: {
    topic: 'general',
    type: { kind: 'choice', choices: RULE_SETS },
    article: inc('2'),
    enacted: [
      [null, 'interim'],
      ['2021-04-01', 'market'],
      [INCENTIVE_FROM, 'market-incentive'],
    ],
  },
  period_minutes: {
    topic: 'general',
    type: { kind: 'choice', choices: ['60', '15'] },
    article: ibr('3(g)'),
    wholeMonths: true,
    enacted: [[null, '60']],
  },
  reference_sources: {
    topic: 'interim',
    type: { kind: 'choice', choices: ['HUPX>SEEPEX', 'SEEPEX>HUPX', 'HUPX', 'SEEPEX'] },
    article: ibr('11(2)–(3)'),
    enacted: [[null, 'HUPX>SEEPEX']],
  },
  ace_dead_band_mw: {
    topic: 'interim',
    type: { kind: 'number', unit: 'MW', min: 0, max: 1000, places: 3 },
    article: ibr('7(1)'),
    enacted: [[null, '0']],
  },
  shortage_long_factor: interimFactor('12(2)(b)', '0.5'),
  shortage_short_factor: interimFactor('12(2)(a)', '1.5'),
  shortage_service_factor: interimFactor('12(2)(c)', '1.2'),
  surplus_long_factor: interimFactor('12(3)(b)', '0.05'),
  surplus_short_factor: interimFactor('12(3)(a)', '0.5'),
  surplus_service_factor: interimFactor('12(3)(c)', '0.05'),
  balanced_long_factor: interimFactor('12(4)(b)', '1'),
  balanced_short_factor: interimFactor('12(4)(a)', '1'),
  balanced_service_factor: interimFactor('12(4)', '1'),
  knx1: component('0.95'),
  knx2: component('0.2'),
  knx3: component('0.5'),
  knx4: component('0'),
  knx5: component('0.2'),
  knx6: component('0.95'),
  incentive_on_absolute_price: { ...component('no'), type: YES_OR_NO },
  report_working_day: deadline('13(2)', '5'),
  dispute_working_days: deadline('13(3)', '2'),
  invoice_working_day: deadline('13(4)', '8'),
  netting_working_day: deadline('13(5)', '9'),
  payment_working_day: deadline('13(4)', '12'),
} satisfies Record<string, ParameterDefinition>;

const gate = (value: string) => plain('gates', { kind: 'time' }, ibr('D'), value);

const DEFINITIONS = {
  ...SETTLEMENT,
  registration_working_days: plain('registration', upTo(20, 'workingDays', 0, 1), ibr('A1'), '2'),
  day_ahead_opens: gate('10:37'),
  day_ahead_closes: gate('14:00'),
  intraday_opens: gate('18:00'),
  intraday_closes: gate('23:00'),
  intraday_lead_minutes: plain('gates', upTo(720, 'minutes'), ibr('D'), '60'),
  trm_base_mw: plain('capacity', upTo(1000, 'MW'), cap('A1'), '100'),
  bids_per_product: plain('capacity', upTo(100, 'count', 0, 1), cap('11'), '20'),
  transfer_days_before: plain('capacity', upTo(30, 'days', 0, 1), cap('11'), '2'),
  transfer_closes: plain('capacity', { kind: 'time' }, cap('11'), '12:00'),
  income_share_percent: { ...plain('capacity', upTo(100, 'percent', 2), cap('8'), '50'), wholeMonths: true },
  vat_percent: { ...plain('capacity', upTo(100, 'percent', 2), cap('10'), '20'), wholeMonths: true },
  ...DISPUTE_PARAMETERS,
  ...PAYMENT_PARAMETERS,
  ...RESERVE_PARAMETERS,
  ...DISPATCH_PARAMETERS,
  ...BALANCING_PARAMETERS,
  ...INTERCONNECTION_PARAMETERS,
  ...CONTROL_PARAMETERS,
} satisfies Record<string, ParameterDefinition>;

export type ParameterName = keyof typeof DEFINITIONS;

/** Every number that an authority can change. A formula reads these, never a literal. */
export const PARAMETERS: Record<ParameterName, ParameterDefinition> = DEFINITIONS;
export const PARAMETER_NAMES = Object.keys(PARAMETERS) as ParameterName[];

/** Those that a run keeps a copy of, and that `calc imbalance` takes. */
export const SETTLEMENT_PARAMETERS = Object.keys(SETTLEMENT) as ParameterName[];

export const isParameterName = (text: string): text is ParameterName => Object.hasOwn(PARAMETERS, text);

/** What a new market starts with, and what `calc` uses where its folder says nothing. */
export const DEFAULT_PARAMETERS: readonly ParameterEntry[] = PARAMETER_NAMES.flatMap((name) =>
  PARAMETERS[name].enacted.map(([validFrom, value]) => ({ name, value, validFrom, validTo: null })),
);
