import { centsText, Decimal, type DecimalText } from '../quantities/decimal';
import type { Regulation } from '../reserves/contract';
import type { Day } from '../time/days';
import { dayAt } from '../time/market-time';
import { centsAsEur, manualEur, mwhOf, orderWs, sampleWs } from './energy';
import type { HeldContract, ReserveInputs, Side } from './inputs';
import {
  automaticLines,
  capacityLines,
  manualLines,
  type AutomaticLine,
  type CapacityLine,
  type ManualLine,
} from './lines';
import { missingIn } from './set-points';

/** A positive amount is paid by the requester (RES 7.6, 9.3). */
export const AMOUNTS = ['capacityEur', 'automaticEur', 'manualEur', 'energyEur', 'netEur'] as const;
export const VOLUMES = ['upMwh', 'downMwh'] as const;
export type ReserveTotals = Record<(typeof AMOUNTS)[number] | (typeof VOLUMES)[number], DecimalText>;

/** One contract's day of aFRR, over the quarter-hours that can be settled. */
export interface AutomaticDay extends Record<'upMwh' | 'downMwh' | 'upEur' | 'downEur' | 'amountEur', DecimalText> {
  contractId: string;
  reference: string;
  day: Day;
  missing: number;
  unpriced: boolean;
  asService: boolean;
}

/** What keeps a statement from being published. */
export interface ReserveGap {
  kind: 'samples' | 'unsigned' | 'price';
  contractId: string;
  reference: string;
  days: Day[];
}

export interface StatementHead {
  key: string;
  requester: Side;
  provider: Side;
  totals: ReserveTotals;
  /** The same money and energy by product, for the regulator. Each is rounded for itself. */
  products: ({ product: HeldContract['product'] } & ReserveTotals)[];
}

/** What one requester owes one provider for a month. */
export interface ReserveStatement extends StatementHead {
  capacity: CapacityLine[];
  automatic: AutomaticDay[];
  manual: ManualLine[];
  gaps: ReserveGap[];
}

export const statementKey = ({ requester, provider }: Pick<HeldContract, 'requester' | 'provider'>): string =>
  `${requester.id}_${provider.id}`;

export const sumOf = (values: readonly DecimalText[]): Decimal =>
  values.reduce((sum, value) => sum.plus(value), new Decimal(0));

function sumDay({ id, reference }: HeldContract, day: Day, lines: AutomaticLine[]): AutomaticDay {
  let [upW, downW, upCents, downCents] = [0, 0, 0n, 0n];
  for (const { amounts, ...line } of lines) {
    if (!amounts) continue;
    upW += line.upW;
    downW += line.downW;
    upCents += BigInt(amounts.upEur.replace('.', ''));
    downCents += BigInt(amounts.downEur.replace('.', ''));
  }
  return {
    ...{ contractId: id, reference, day, upMwh: mwhOf(sampleWs(upW)), downMwh: mwhOf(sampleWs(downW)) },
    ...{ upEur: centsAsEur(upCents), downEur: centsAsEur(downCents), amountEur: centsAsEur(upCents - downCents) },
    missing: missingIn(lines),
    unpriced: lines.some(({ missing, amounts }) => missing === 0 && !amounts),
    asService: lines.some(({ asService }) => asService),
  };
}

type Lines = Pick<ReserveStatement, 'capacity' | 'automatic' | 'manual'>;

export const pricedLines = (lines: readonly ManualLine[]) =>
  lines.flatMap(({ priceEur, ...line }) => (priceEur === null ? [] : [{ ...line, priceEur }]));

export const manualMwh = (lines: readonly ManualLine[]): DecimalText =>
  mwhOf(lines.reduce((sum, { mw, minutes }) => sum + orderWs(mw, minutes), 0n));

/** Capacity and manual energy are each rounded once. aFRR is already in cents. */
function totalsOf({ capacity, automatic, manual }: Lines): ReserveTotals {
  const capacityEur = centsText(sumOf(capacity.map(({ amountEur }) => amountEur)));
  const automaticEur = centsText(sumOf(automatic.map(({ amountEur }) => amountEur)));
  const manualTotal = centsText(manualEur(pricedLines(manual)));
  const energyEur = centsText(sumOf([automaticEur, manualTotal]));
  const volume = (direction: Regulation) =>
    sumOf([
      ...automatic.map((day) => day[`${direction}Mwh`]),
      manualMwh(manual.filter((line) => line.direction === direction)),
    ]).toFixed();
  return {
    ...{ capacityEur, automaticEur, manualEur: manualTotal, energyEur },
    ...{ netEur: centsText(sumOf([capacityEur, energyEur])), upMwh: volume('up'), downMwh: volume('down') },
  };
}

function settleContract(inputs: ReserveInputs, contract: HeldContract) {
  const manual = manualLines(inputs, contract);
  const recorded = contract.product === 'afrr' ? contract.days : [];
  const automatic = recorded.map((day) => sumDay(contract, day, automaticLines(inputs, contract, day)));
  const unpriced = [
    ...automatic.filter((day) => day.unpriced).map(({ day }) => day),
    ...manual.filter(({ priceEur }) => priceEur === null).map(({ period }) => dayAt(period)),
  ];
  const lacking: [ReserveGap['kind'], Day[]][] = [
    ['samples', automatic.filter(({ missing }) => missing > 0).map(({ day }) => day)],
    ['unsigned', inputs.records.some((each) => each.contractId === contract.id && each.unsigned) ? recorded : []],
    ['price', [...new Set(unpriced)].sort()],
  ];
  const gaps = lacking
    .filter(([, days]) => days.length > 0)
    .map(([kind, days]) => ({ kind, contractId: contract.id, reference: contract.reference, days }));
  return { contract, capacity: capacityLines(inputs, contract, manual), automatic, manual, gaps };
}

const joined = (parts: readonly Lines[]): Lines => ({
  capacity: parts.flatMap(({ capacity }) => capacity),
  automatic: parts.flatMap(({ automatic }) => automatic),
  manual: parts.flatMap(({ manual }) => manual).sort((a, b) => a.period - b.period || a.start - b.start),
});

/** RES 7, 9 and 10: a statement for each requester and provider that have anything to settle. */
export function settleReserves(inputs: ReserveInputs): ReserveStatement[] {
  const settled = inputs.contracts
    .map((contract) => settleContract(inputs, contract))
    .filter(({ capacity, automatic, manual }) => capacity.length + automatic.length + manual.length > 0);
  return [...new Set(settled.map(({ contract }) => statementKey(contract)))].map((key) => {
    const own = settled.filter(({ contract }) => statementKey(contract) === key);
    const { requester, provider } = own[0]!.contract;
    const products = [...new Set(own.map(({ contract }) => contract.product))].map((product) => ({
      product,
      ...totalsOf(joined(own.filter(({ contract }) => contract.product === product))),
    }));
    const lines = joined(own);
    const gaps = own.flatMap((part) => part.gaps);
    return { key, requester, provider, totals: totalsOf(lines), products, ...lines, gaps };
  });
}

export function sumTotals(all: readonly ReserveTotals[]): ReserveTotals {
  const sum = (name: keyof ReserveTotals) => sumOf(all.map((totals) => totals[name]));
  return Object.fromEntries([
    ...AMOUNTS.map((name) => [name, centsText(sum(name))]),
    ...VOLUMES.map((name) => [name, sum(name).toFixed()]),
  ]) as ReserveTotals;
}

/** What a correction changes. A statement that one side lacks counts as nothing there. */
export function differenceOf(now: ReserveTotals | undefined, before: ReserveTotals | undefined): ReserveTotals {
  const negated = Object.entries(before ?? sumTotals([])).map(([name, value]) => [
    name,
    new Decimal(value).neg().toFixed(),
  ]);
  return sumTotals([now ?? sumTotals([]), Object.fromEntries(negated) as ReserveTotals]);
}
