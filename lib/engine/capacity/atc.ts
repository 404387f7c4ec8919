import { Decimal } from '../quantities/decimal';
import { HOUR_MS } from '../time/days';
import { agreedNtcAt, type AgreedNtc, type NtcFigure } from './ntc';
import { covers, joinEqual, piecesOf, sumByHour, type Span } from './spans';
import { HORIZONS, type Horizon } from './terms';

type Block = Span & { mw: number };
type HorizonBlock = Block & { horizon: Horizon };

/** All that bears on one direction of one border. */
export interface CapacityFacts {
  /** Where the border is open, and on which terms. */
  terms: (Span & { horizons: readonly Horizon[]; yearlyPercent: string })[];
  figures: NtcFigure[];
  maintenances: Block[];
  /** The limits that curtailments have set. */
  limits: Block[];
  /** Rights sold, less those returned or curtailed. */
  sold: HorizonBlock[];
  /** Yearly rights that wait for their month's auction. No other may sell them, since they can still go back. */
  returned: Block[];
  /** Rights that were not nominated at the day-ahead gate. */
  released: Block[];
  /** The exchange's flows, which use capacity without rights. */
  coupled: Block[];
  /** On offer in auctions that have not been cleared. */
  reserved: HorizonBlock[];
}

/** ATC over hours in which nothing changes, with each step that leads to it. */
export interface Atc extends Span {
  /** `null` where the operators have agreed none. */
  agreed: AgreedNtc | null;
  maintenanceMw: number;
  limitMw: number | null;
  ntcMw: number;
  /** Only for the yearly horizon. */
  yearlyPercent: string | null;
  /** What each longer horizon has sold. */
  earlierMw: Partial<Record<Horizon, number>>;
  releasedMw: number;
  coupledMw: number;
  /** AAC: the longer horizons' rights, less those released, plus the exchange's flows. */
  allocatedMw: number;
  atcMw: number;
  /** Sold in this horizon, and on offer in it. */
  soldMw: number;
  reservedMw: number;
  /** What a new auction of this horizon could still offer. */
  freeMw: number;
  /** By how much all rights together exceed the NTC, as they can after it was lowered. */
  excessMw: number;
}

const total = (values: number[]): number => values.reduce((sum, value) => sum + value, 0);

/** CAP Annex 1: ATC = NTC − AAC, never below 0. Hours in which the border has no such horizon are left out. */
export function deriveAtc(facts: CapacityFacts, horizon: Horizon, span: Span): Atc[] {
  const hourly = (blocks: Block[]) => sumByHour(span, blocks);
  const byHorizon = (blocks: HorizonBlock[]) =>
    HORIZONS.map((each) => hourly(blocks.filter((block) => block.horizon === each)));
  const [soldBy, reservedBy] = [byHorizon(facts.sold), byHorizon(facts.reserved)];
  const [maintenance, released, coupled] = [hourly(facts.maintenances), hourly(facts.released), hourly(facts.coupled)];
  const rank = HORIZONS.indexOf(horizon);
  const isResale = ({ start, end }: Span) => horizon === 'monthly' && start === span.start && end === span.end;
  const returned = hourly(facts.returned.filter((block) => !isResale(block)));

  const pieces = piecesOf(span, Object.values(facts).flat()).flatMap((piece): Atc[] => {
    const terms = facts.terms.find((each) => covers(each, piece.start));
    if (!terms?.horizons.includes(horizon)) return [];
    const hour = (piece.start - span.start) / HOUR_MS;
    const sold = soldBy.map((values) => values[hour]!);
    const reserved = reservedBy.map((values) => values[hour]!);
    const limits = facts.limits.filter((limit) => covers(limit, piece.start)).map(({ mw }) => mw);
    const ntcOf = (agreed: AgreedNtc | null) =>
      Math.max(0, Math.min((agreed?.agreedMw ?? 0) - maintenance[hour]!, ...limits));

    const latest = agreedNtcAt(facts.figures, 'monthly', piece.start);
    const agreed = horizon === 'yearly' ? agreedNtcAt(facts.figures, 'yearly', piece.start) : latest;
    const ntcMw = ntcOf(agreed);
    const [releasedMw, coupledMw] = horizon === 'intraday' ? [released[hour]!, coupled[hour]!] : [0, 0];
    const allocatedMw = total(sold.slice(0, rank)) - releasedMw + coupledMw;
    const share = new Decimal(terms.yearlyPercent)
      .times(agreed?.agreedMw ?? 0)
      .divToInt(100)
      .toNumber();
    const atcMw = Math.max(0, horizon === 'yearly' ? Math.min(share, ntcMw) : ntcMw - allocatedMw);

    // The formula looks only at longer horizons. An auction must also leave room for whatever else is sold or on offer.
    const roomMw = ntcOf(latest) - (total(sold) - released[hour]!);
    const keptMw = Math.max(0, returned[hour]! - reserved[HORIZONS.indexOf('monthly')]!);
    const freeMw = Math.min(atcMw - sold[rank]! - reserved[rank]!, roomMw - total(reserved) - coupled[hour]!) - keptMw;
    return [
      {
        ...{ ...piece, agreed, maintenanceMw: maintenance[hour]!, ntcMw },
        limitMw: limits.length > 0 ? Math.min(...limits) : null,
        yearlyPercent: horizon === 'yearly' ? terms.yearlyPercent : null,
        earlierMw: Object.fromEntries(HORIZONS.slice(0, rank).map((each, index) => [each, sold[index]!])),
        ...{ releasedMw, coupledMw, allocatedMw, atcMw, soldMw: sold[rank]!, reservedMw: reserved[rank]! },
        freeMw: Math.max(0, freeMw),
        excessMw: Math.max(0, -roomMw),
      },
    ];
  });
  return joinEqual(pieces);
}

/** What a new auction could offer in each hour of `span`. */
export const freeByHour = (facts: CapacityFacts, horizon: Horizon, span: Span): number[] =>
  sumByHour(
    span,
    deriveAtc(facts, horizon, span).map(({ start, end, freeMw }) => ({ start, end, mw: freeMw })),
  );
