import type { DecimalText } from '../quantities/decimal';
import type { Day } from '../time/days';
import { periodStarts, type Instant, type PeriodMinutes } from '../time/market-time';
import { eurPerMwh, minutesByPeriod, orderWs, sampleWs } from './energy';
import { isDomestic, periodAround, type Activation, type HeldContract, type ReserveInputs } from './inputs';

/** One order, or one aFRR contract netted over each period, as the imbalance settlement sees it. */
export interface OrderedSource {
  /** The order's protocol number, or the contract's reference. */
  name: string;
  automatic: boolean;
  /** Whose imbalance it enters, if anybody's in this area. */
  party: string | null;
  /** RES 8.6: a neighbour ordered it, so it changes the provider's schedule, and OST owes nothing for it. */
  exported: boolean;
  /** OST ordered it for its own area, so it counts toward the state of the system. */
  forArea: boolean;
  /** Watt-seconds, upward positive. A period without energy is left out. */
  periods: [start: Instant, ws: number, priceEur: DecimalText | null][];
  /** The periods that lack a set-point, as stretches. */
  unrecorded: [start: Instant, end: Instant][];
}

/** The portal's own orders and set-points of a month. An imbalance run keeps a copy. */
export interface OrderedEnergy {
  minutes: PeriodMinutes;
  sources: OrderedSource[];
  /** The days on which OST dispatches each provider through the portal, so that no order there means none given. */
  dispatched: { party: string | null; days: Day[] }[];
}

const partyOf = ({ provider, inArea }: HeldContract) => (provider.kind === 'party' && inArea ? provider.code : null);

const sourceOf = (contract: HeldContract, name: string, automatic: boolean, passedOn: boolean): OrderedSource => ({
  ...{ name, automatic, party: partyOf(contract), exported: contract.requester.kind !== 'home' },
  ...{ forArea: contract.requester.kind === 'home' && !passedOn, periods: [], unrecorded: [] },
});

function manualSource(inputs: ReserveInputs, contract: HeldContract, activation: Activation): OrderedSource {
  const { protocol, passedOn, mw, direction, price } = activation;
  const source = sourceOf(contract, protocol, false, passedOn);
  for (const { period, minutes } of minutesByPeriod(activation, inputs.minutes)) {
    const ws = Number(orderWs(mw, minutes));
    source.periods.push([period, direction === 'up' ? ws : -ws, eurPerMwh(price, inputs.exchange[period]?.eur)]);
  }
  return source;
}

function automaticSource(inputs: ReserveInputs, contract: HeldContract): OrderedSource {
  const source = sourceOf(contract, contract.reference, true, false);
  const record = inputs.records.find(({ contractId }) => contractId === contract.id);
  const size = inputs.minutes / 15;
  for (const day of contract.days) {
    periodStarts(day, inputs.minutes).forEach((start, index) => {
      const quarters = record?.days[day]?.slice(index * size, (index + 1) * size);
      if (!quarters || quarters.some(({ missing }) => missing > 0)) {
        const [open, end] = [source.unrecorded.at(-1), start + inputs.minutes * 60_000];
        if (open?.[1] === start) open[1] = end;
        else source.unrecorded.push([start, end]);
        return;
      }
      const ws = Number(sampleWs(quarters.reduce((sum, { upW, downW }) => sum + upW - downW, 0)));
      const exchangeEur = inputs.exchange[periodAround(start, inputs.minutes)]?.eur;
      if (ws !== 0) source.periods.push([start, ws, eurPerMwh(contract.energy[ws > 0 ? 'up' : 'down'], exchangeEur)]);
    });
  }
  return source;
}

/** IBR 6, Annex D: ordered energy is automatic plus manual. `null` where the portal has ordered nothing of concern. */
export function orderedEnergyOf(inputs: ReserveInputs): OrderedEnergy | null {
  const concerned = inputs.contracts.filter(
    (contract) => contract.product !== 'fcr' && (contract.requester.kind === 'home' || partyOf(contract) !== null),
  );
  if (concerned.length === 0) return null;
  return {
    minutes: inputs.minutes,
    sources: concerned.flatMap((contract) => [
      ...(contract.product === 'afrr' ? [automaticSource(inputs, contract)] : []),
      ...inputs.activations
        .filter(({ contractId }) => contractId === contract.id)
        .map((activation) => manualSource(inputs, contract, activation)),
    ]),
    dispatched: concerned
      .filter(({ requester }) => requester.kind === 'home')
      .map((contract) => ({ party: isDomestic(contract) ? contract.provider.code : null, days: contract.days })),
  };
}
