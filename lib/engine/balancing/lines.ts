import { Decimal, type DecimalText } from '../quantities/decimal';
import { REGULATIONS, type Regulation } from '../reserves/contract';
import type { PriceSource } from '../rules/catalogue';
import type { Day } from '../time/days';
import { dayAt, periodCount, periodStarts, type Instant } from '../time/market-time';
import { automaticCents, billedSums, capacityEur, centsAsEur, eurPerMwh, manualEur, minutesByPeriod } from './energy';
import {
  isBetweenOperators,
  isDomestic,
  periodAround,
  type Activation,
  type HeldContract,
  type ReserveInputs,
} from './inputs';
import { SAMPLES_PER_QUARTER, type QuarterSums } from './set-points';

export interface CapacityLine extends Pick<HeldContract, 'reference' | 'product'> {
  direction: Regulation;
  mw: number;
  priceEur: DecimalText;
  hours: DecimalText;
  /** RES 10.2: only the periods with an activation are paid. */
  whenActivated: boolean;
  /** Exact. */
  amountEur: DecimalText;
}

/** One order in one settlement period. */
export interface ManualLine extends Omit<Activation, 'contractId' | 'passedOn'> {
  reference: string;
  product: HeldContract['product'];
  period: Instant;
  minutes: number;
  exchange: { eur: DecimalText; source: PriceSource } | null;
  priceEur: DecimalText | null;
  /** IBR 12: the imbalance statement pays it, so this one does not. */
  asService: boolean;
  /** To six places, for the eye. The total is taken from the exact values. `null` without a price. */
  amountEur: DecimalText | null;
}

/** One quarter-hour of aFRR. Its sums are those that are billed: netted, if the contract nets. */
export interface AutomaticLine extends QuarterSums {
  start: Instant;
  upPriceEur: DecimalText | null;
  downPriceEur: DecimalText | null;
  asService: boolean;
  /** Paid by the requester for upward energy, and to it for downward. `null` with a sample or a price missing. */
  amounts: { upEur: DecimalText; downEur: DecimalText } | null;
}

const paysAsService = (inputs: ReserveInputs, contract: HeldContract, day: Day): boolean =>
  isDomestic(contract) && inputs.interimDays.includes(day);

export function manualLines(inputs: ReserveInputs, contract: HeldContract): ManualLine[] {
  const { reference, product } = contract;
  const own = inputs.activations.filter(({ contractId }) => contractId === contract.id);
  return own.flatMap(({ orderId, protocol, direction, mw, price, start, end }) =>
    minutesByPeriod({ start, end }, inputs.minutes).map(({ period, minutes }) => {
      const asService = paysAsService(inputs, contract, dayAt(period));
      const exchange = (price.kind === 'factor' && inputs.exchange[period]) || null;
      const priceEur = asService ? '0' : eurPerMwh(price, exchange?.eur);
      const amountEur = priceEur && manualEur([{ direction, mw, minutes, priceEur }]).toDecimalPlaces(6).toFixed();
      return {
        ...{ orderId, protocol, reference, product, direction, mw, price, start, end },
        ...{ period, minutes, exchange, priceEur, asService, amountEur },
      };
    }),
  );
}

/** RES 7.4 and 9.2 pay every hour, activated or not. Between operators, 10.2 passes manual reserve on only when used. */
export function capacityLines(inputs: ReserveInputs, contract: HeldContract, manual: ManualLine[]): CapacityLine[] {
  const { reference, product } = contract;
  const whenActivated = isBetweenOperators(contract) && (product === 'mfrr' || product === 'rr');
  const allHours = contract.days.reduce((sum, day) => sum + periodCount(day, 60), 0);
  return REGULATIONS.flatMap((direction) => {
    const used = new Set(manual.filter((line) => line.direction === direction).map(({ period }) => period));
    const hours = new Decimal(whenActivated ? used.size * inputs.minutes : allHours * 60).dividedBy(60).toFixed();
    const [mw, priceEur] = [contract.mw[direction], contract.capacityEur[direction]];
    if (mw === 0 || hours === '0') return [];
    const amountEur = capacityEur(mw, priceEur, hours).toFixed();
    return [{ reference, product, direction, mw, priceEur, hours, whenActivated, amountEur }];
  });
}

const UNRECORDED: QuarterSums = { upW: 0, downW: 0, missing: SAMPLES_PER_QUARTER };

/** A quarter-hour that lacks a sample has no amount: what is missing is not zero. */
export function automaticLines(inputs: ReserveInputs, contract: HeldContract, day: Day): AutomaticLine[] {
  const quarters = inputs.records.find(({ contractId }) => contractId === contract.id)?.days[day];
  const asService = paysAsService(inputs, contract, day);
  return periodStarts(day, 15).map((start, index) => {
    const sums = quarters?.[index] ?? UNRECORDED;
    const { upW, downW } = billedSums(sums, contract.netted);
    const exchangeEur = inputs.exchange[periodAround(start, inputs.minutes)]?.eur;
    const [upPriceEur = null, downPriceEur = null] = REGULATIONS.map((direction) =>
      asService ? '0' : eurPerMwh(contract.energy[direction], exchangeEur),
    );
    const known = sums.missing === 0 && (upW === 0 || upPriceEur) && (downW === 0 || downPriceEur);
    const eur = (sumW: number, priceEur: DecimalText | null) => centsAsEur(automaticCents(sumW, priceEur ?? '0'));
    const amounts = known ? { upEur: eur(upW, upPriceEur), downEur: eur(downW, downPriceEur) } : null;
    return { start, upW, downW, missing: sums.missing, upPriceEur, downPriceEur, asService, amounts };
  });
}
