import type { DerivedState } from '../balancing/derive-state';
import {
  lackingInputs,
  pricePeriod,
  type PeriodPrices,
  type PricedPeriod,
  type StateCode,
  type SystemInput,
  type SystemPeriod,
} from '../imbalance/prices';
import { fromScaled, scaledText, toCents, type DecimalText } from '../quantities/decimal';
import type { PriceSource } from '../rules/catalogue';
import {
  entryOn,
  MissingParameterError,
  parametersOn,
  type ParameterEntry,
  type Parameters,
} from '../rules/parameters';
import { MISSING, SERIES_KINDS, type DayValues } from '../series/series';
import { periodStarts, type PeriodMinutes } from '../time/market-time';
import type { Finding, FindingKind } from './findings';
import type { GridDay } from './grid';

/** One day's series of the whole system, each by the quarter-hour. */
export type SystemDay = Partial<Record<PriceSource | 'ace' | 'system', DayValues>>;

const GAP_OF_INPUT: Record<SystemInput, FindingKind> = {
  reference: 'reference',
  aceMw: 'ace',
  stateCode: 'system',
  balancing: 'system',
  average: 'system',
};

/** The quarters that make up one period, or `null` unless all are there. */
function quartersOf(values: BigInt64Array | undefined, index: number, minutes: PeriodMinutes): bigint[] | null {
  if (!values) return null;
  const size = minutes / 15;
  const quarters: bigint[] = [];
  for (let quarter = index * size; quarter < (index + 1) * size; quarter++) quarters.push(values[quarter] ?? MISSING);
  return quarters.includes(MISSING) ? null : quarters;
}

const meanOf = (quarters: bigint[], places: number) =>
  fromScaled(
    quarters.reduce((sum, value) => sum + value),
    places,
  ).dividedBy(quarters.length);

/** IBR 11(2)–(3): the first exchange that has the whole period. An hour's price is its quarters' mean, to the cent. */
export function referenceOf(series: SystemDay, sources: PriceSource[], index: number, minutes: PeriodMinutes) {
  for (const source of sources) {
    const quarters = quartersOf(series[source]?.channels[0], index, minutes);
    if (quarters) return { reference: toCents(meanOf(quarters, 2)).toFixed(), referenceSource: source };
  }
  return { reference: null, referenceSource: null };
}

/** Official values cannot be averaged: an hour has them only if its quarters agree. */
function officialOf(series: SystemDay, index: number, minutes: PeriodMinutes) {
  const channels = [0, 1, 2].map((channel) => quartersOf(series.system?.channels[channel], index, minutes));
  const varies = channels.some((quarters) => quarters?.some((value) => value !== quarters[0]));
  const [state, balancing, average] = channels.map((quarters) => (varies ? undefined : quarters?.[0]));
  const price = (cents: bigint | undefined): DecimalText | null => (cents === undefined ? null : scaledText(cents, 2));
  const stateCode = state === undefined ? null : (Number(state) as StateCode);
  return { varies, stateCode, balancing: price(balancing), average: price(average) };
}

type Note = (kind: FindingKind, subject?: string | null) => void;

function pricesOf(period: SystemPeriod, parameters: Parameters, varies: boolean, note: Note): PeriodPrices | null {
  try {
    const gaps = new Set(lackingInputs(period, parameters).map((input) => GAP_OF_INPUT[input]));
    for (const gap of gaps) note(gap === 'system' && varies ? 'systemVaries' : gap);
    return gaps.size > 0 ? null : pricePeriod(period, parameters);
  } catch (error) {
    if (!(error instanceof MissingParameterError)) throw error;
    note('parameter', error.parameter);
    return null;
  }
}

/** In state 0 the exchange price is both P and M, and without one nothing can be derived. */
function takeDerived(period: SystemPeriod, { stateCode, prices }: DerivedState): boolean {
  const { balancing, average } = prices ?? { balancing: period.reference, average: period.reference };
  if (balancing !== null) Object.assign(period, { stateCode, balancing, average, derived: true });
  return balancing !== null;
}

/** Prices every period of a day that can be priced, and names what the others lack. */
export function priceDay(
  { day }: GridDay,
  minutes: PeriodMinutes,
  series: SystemDay,
  entries: readonly ParameterEntry[],
  derive: (index: number) => DerivedState | null = () => null,
): { periods: PricedPeriod[]; findings: Finding[] } {
  const findings: Finding[] = [];
  const note: Note = (kind, subject = null) => {
    const known = findings.find((finding) => finding.kind === kind && finding.subject === subject);
    if (known) known.periods++;
    else findings.push({ kind, day, party: null, subject, periods: 1 });
  };
  const parameters = parametersOn(entries, day);
  const sources = parameters.text('reference_sources').split('>') as PriceSource[];
  const interim = entryOn(entries, 'rules', day)?.value === 'interim';

  const periods = periodStarts(day, minutes).map((start, index) => {
    const ace = quartersOf(series.ace?.channels[0], index, minutes);
    const aceMw = ace && meanOf(ace, SERIES_KINDS.ace.channels[0].places).toFixed();
    const { varies, stateCode, balancing, average } = officialOf(series, index, minutes);
    const { reference, referenceSource } = referenceOf(series, sources, index, minutes);
    const period: PricedPeriod = {
      start,
      minutes,
      reference,
      referenceSource,
      aceMw,
      stateCode,
      balancing,
      average,
      prices: null,
    };
    const derived = stateCode === null && !varies && !interim ? derive(index) : null;
    if (derived && !takeDerived(period, derived)) {
      note('reference');
      return period;
    }
    if (derived) note('derived');
    period.prices = pricesOf(period, parameters, varies, note);
    if (period.prices?.rules === 'interim' && period.referenceSource !== sources[0]) {
      note('fallbackPrice', period.referenceSource);
    }
    return period;
  });
  return { periods, findings };
}
