import { pricePeriod, type PeriodPrices, type SystemPeriod } from '@/lib/engine/imbalance/prices';
import type { Parameters } from '@/lib/engine/rules/parameters';

export interface FactorRow extends PeriodPrices {
  /** Where the system went both ways: which of the two base prices is the lower. */
  lower: 'balancing' | 'average' | null;
}

const SAMPLE: SystemPeriod = {
  start: 0,
  minutes: 60,
  reference: '1',
  referenceSource: null,
  aceMw: '0',
  stateCode: 0,
  balancing: '1',
  average: '1',
};

/** A sample period in each state, priced as a run would price it: the published table cannot drift from the bills. */
export function factorTable(parameters: Parameters): FactorRow[] {
  const row = (period: Partial<SystemPeriod>, lower: FactorRow['lower'] = null): FactorRow => ({
    ...pricePeriod({ ...SAMPLE, ...period }, parameters),
    lower,
  });
  if (parameters.text('rules') === 'interim') {
    const beyondBand = parameters.decimal('ace_dead_band_mw').plus(1);
    return [row({ aceMw: beyondBand.negated().toFixed() }), row({ aceMw: beyondBand.toFixed() }), row({})];
  }
  return [
    row({ stateCode: -1 }),
    row({ stateCode: 1 }),
    row({}),
    row({ stateCode: 2, average: '2' }, 'balancing'),
    row({ stateCode: 2, balancing: '2' }, 'average'),
  ];
}
