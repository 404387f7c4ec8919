import { Decimal, type DecimalText } from '../quantities/decimal';
import { inc, type Article } from '../rules/articles';
import { PARAMETERS, type ParameterName, type PriceSource, type RuleSet } from '../rules/catalogue';
import type { Parameters } from '../rules/parameters';
import type { Instant, PeriodMinutes } from '../time/market-time';

/** INC 2: +1 surplus, −1 shortage, 0 balanced, 2 both ways. */
export type StateCode = -1 | 0 | 1 | 2;
export type SystemState = 'shortage' | 'balanced' | 'surplus' | 'both';

const STATE_OF_CODE: Record<StateCode, SystemState> = { [-1]: 'shortage', 0: 'balanced', 1: 'surplus', 2: 'both' };

/** What is known of the whole system in one period. Prices are in EUR/MWh. */
export interface SystemPeriod {
  start: Instant;
  minutes: PeriodMinutes;
  /** R, the day-ahead price. */
  reference: DecimalText | null;
  referenceSource: PriceSource | null;
  aceMw: DecimalText | null;
  stateCode: StateCode | null;
  /** P, the balancing energy price. */
  balancing: DecimalText | null;
  /** M, its average. */
  average: DecimalText | null;
  /** No official state, P and M were imported: these follow from the activations. */
  derived?: true;
}

export type PriceBase = 'reference' | 'balancing' | 'average';

/** A price is always `factor` × one of the period's base prices. */
export interface Price {
  eurPerMwh: DecimalText;
  factor: DecimalText;
  base: PriceBase;
  /** The parameter that set the factor; none under `market`, where the incentive component is zero. */
  parameter: ParameterName | null;
}

export interface PeriodPrices {
  rules: RuleSet;
  state: SystemState;
  long: Price;
  short: Price;
  /** Only under `interim`. The market sets pay balancing energy by its bids. */
  service: Price | null;
}

export interface PricedPeriod extends SystemPeriod {
  /** `null` only in a preliminary figure, for a period whose inputs are not in. */
  prices: PeriodPrices | null;
}

export type SystemInput = 'reference' | 'aceMw' | 'stateCode' | 'balancing' | 'average';

/** The inputs that the day's rule set needs and this period lacks. */
export function lackingInputs(period: SystemPeriod, parameters: Parameters): SystemInput[] {
  const needed: SystemInput[] =
    parameters.text('rules') === 'interim' ? ['reference', 'aceMw'] : ['stateCode', 'balancing'];
  if (needed.includes('stateCode') && period.stateCode === 2) needed.push('average');
  return needed.filter((input) => period[input] === null);
}

function given<Input extends SystemInput>(period: SystemPeriod, input: Input): NonNullable<SystemPeriod[Input]> {
  const value = period[input];
  if (value === null) throw new RangeError(`A period was priced without its ${input}`);
  return value;
}

const priceOf = (period: SystemPeriod, base: PriceBase, factor: Decimal, parameter: ParameterName | null): Price => ({
  eurPerMwh: factor.times(given(period, base)).toFixed(),
  factor: factor.toFixed(),
  base,
  parameter,
});

/** IBR 12(2)–(4): the reference price times a factor, chosen by the sign of the area control error. */
function interimPrices(period: SystemPeriod, parameters: Parameters): PeriodPrices {
  const ace = new Decimal(given(period, 'aceMw'));
  const inDeadBand = ace.abs().lte(parameters.decimal('ace_dead_band_mw'));
  const state = inDeadBand ? 'balanced' : ace.isNegative() ? 'shortage' : 'surplus';
  const price = (side: 'long' | 'short' | 'service'): Price => {
    const parameter = `${state}_${side}_factor` as const;
    return priceOf(period, 'reference', parameters.decimal(parameter), parameter);
  };
  return { rules: 'interim', state, long: price('long'), short: price('short'), service: price('service') };
}

type Term = readonly [base: PriceBase, component: ParameterName];

/** The table of INC 2: the price that a long and a short account start from, and the component applied to it. */
function termsOf(period: SystemPeriod, state: SystemState): { long: Term; short: Term } {
  switch (state) {
    case 'surplus':
      return { long: ['balancing', 'knx1'], short: ['balancing', 'knx2'] };
    case 'shortage':
      return { long: ['balancing', 'knx3'], short: ['balancing', 'knx3'] };
    case 'balanced':
      return { long: ['balancing', 'knx4'], short: ['balancing', 'knx4'] };
    case 'both': {
      const order = new Decimal(given(period, 'balancing')).comparedTo(given(period, 'average'));
      return {
        long: order <= 0 ? ['balancing', 'knx1'] : ['average', 'knx6'],
        short: order >= 0 ? ['balancing', 'knx2'] : ['average', 'knx5'],
      };
    }
  }
}

const ONE = new Decimal(1);

/** INC 2: a long account gets the price less the component, a short one pays the price plus it. */
function marketPrices(period: SystemPeriod, parameters: Parameters, rules: RuleSet): PeriodPrices {
  const state = STATE_OF_CODE[given(period, 'stateCode')];
  const terms = termsOf(period, state);
  const price = ([base, component]: Term, adds: boolean): Price => {
    if (rules === 'market') return priceOf(period, base, ONE, null);
    // A component of |P| keeps its direction when P is negative, which turns the factor round.
    const turned = parameters.text('incentive_on_absolute_price') === 'yes' && given(period, base).startsWith('-');
    const share = parameters.decimal(component);
    return priceOf(period, base, adds === turned ? ONE.minus(share) : ONE.plus(share), component);
  };
  return { rules, state, long: price(terms.long, false), short: price(terms.short, true), service: null };
}

/** Call it only for a period that has no `lackingInputs`. */
export function pricePeriod(period: SystemPeriod, parameters: Parameters): PeriodPrices {
  const rules = parameters.text('rules') as RuleSet;
  return rules === 'interim' ? interimPrices(period, parameters) : marketPrices(period, parameters, rules);
}

export const articleOf = ({ parameter, base }: Price): Article =>
  parameter && base === 'reference' ? PARAMETERS[parameter].article : inc('2');

/** A negative price applied as written reverses the incentive, so staff look at these periods before publishing. */
export const hasNegativePrice = (period: PricedPeriod): boolean =>
  period.prices !== null && [period.prices.long, period.prices.short].some(({ base }) => period[base]?.startsWith('-'));
