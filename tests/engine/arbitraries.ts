import fc from 'fast-check';
import { emptyPosition, MARK, POSITION_CHANNELS } from '@/lib/engine/imbalance/position';
import { pricePeriod } from '@/lib/engine/imbalance/prices';
import { scaledText } from '@/lib/engine/quantities/decimal';
import { toWh } from '@/lib/engine/quantities/energy';
import { DEFAULT_PARAMETERS, PARAMETER_NAMES, PARAMETERS, RULE_SETS } from '@/lib/engine/rules/catalogue';
import { parametersOn } from '@/lib/engine/rules/parameters';

export const SEEDED = { seed: 20_210_601, numRuns: 150 };

export const always = (name, value) => ({ name, value, validFrom: null, validTo: null });

/** The enacted parameters of a day, with some of them changed. */
export const parametersWith = (changes = {}, day = '2026-01-15') =>
  parametersOn([...DEFAULT_PARAMETERS, ...Object.entries(changes).map(([name, value]) => always(name, value))], day);

export const systemPeriod = (inputs = {}) => ({
  start: 0,
  minutes: 60,
  reference: '100',
  referenceSource: 'HUPX',
  aceMw: '-10',
  stateCode: -1,
  balancing: '80',
  average: '100',
  ...inputs,
});

export function pricedPeriod(inputs = {}, changes = {}) {
  const period = systemPeriod(inputs);
  return { ...period, prices: pricePeriod(period, parametersWith(changes)) };
}

/** A position that is settled in every period, from each period's energies in watt-hours. */
function positionInWh(periods) {
  const position = emptyPosition(periods.length);
  position.marks.fill(MARK.settled);
  periods.forEach((energies, index) => {
    for (const [channel, wh] of Object.entries(energies)) position[channel][index] = wh;
  });
  return position;
}

/** The same from megawatt-hours: `positionOf({ injection: '1.5' }, { sold: '2' })`. */
export const positionOf = (...periods) =>
  positionInWh(periods.map((each) => Object.fromEntries(Object.entries(each).map(([key, mwh]) => [key, toWh(mwh)]))));

const decimal = (min, max, places) => fc.bigInt({ min, max }).map((units) => scaledText(units, places));
const price = decimal(-10_000_000n, 10_000_000n, 2);
const factors = PARAMETER_NAMES.filter((name) => PARAMETERS[name].type.unit === 'factor');

const anyPeriod = fc
  .tuple(
    fc.record({
      reference: price,
      aceMw: decimal(-2n, 2n, 0),
      stateCode: fc.constantFrom(-1, 0, 1, 2),
      balancing: price,
      average: price,
    }),
    fc.record({
      rules: fc.constantFrom(...RULE_SETS),
      incentive_on_absolute_price: fc.constantFrom('no', 'yes'),
      ...Object.fromEntries(factors.map((name) => [name, decimal(0n, 100_000_000n, 6)])),
    }),
  )
  .map(([inputs, changes]) => pricedPeriod(inputs, changes));

/** Tiny values make members cancel out; the largest is the most that a file may hold. */
const anyWh = fc.oneof(fc.bigInt({ min: 0n, max: 2n }), fc.bigInt({ min: 0n, max: 10n ** 12n }));
const anyEnergies = fc.record(Object.fromEntries(POSITION_CHANNELS.map((channel) => [channel, anyWh])));

/** Priced periods under any rules and factors, and the members of one account. */
export const anyAccount = fc.array(anyPeriod, { minLength: 1, maxLength: 6 }).chain((periods) => {
  const position = fc.array(anyEnergies, { minLength: periods.length, maxLength: periods.length }).map(positionInWh);
  return fc.array(position, { minLength: 1, maxLength: 4 }).map((positions) => ({ periods, positions }));
});
