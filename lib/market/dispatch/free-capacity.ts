import { deriveAtc } from '@/lib/engine/capacity/atc';
import { daysOfSpan, spanOfDays, type Span } from '@/lib/engine/capacity/spans';
import { HORIZONS, type Flow } from '@/lib/engine/capacity/terms';
import type { Block } from '@/lib/engine/dispatch/delivery';
import { freeCapacity, type FreeCapacity } from '@/lib/engine/dispatch/limits';
import { quartersOf } from '@/lib/engine/dispatch/line-energy';
import { flowOf, neighbourOf, REGULATIONS, type Contract, type Regulation } from '@/lib/engine/reserves/contract';
import { keyOf } from '@/lib/engine/schedules/schedule';
import { daysBetween } from '@/lib/engine/time/days';
import type { Connection, Db } from '@/lib/platform/database/database';
import { loadBorders, type Border } from '../borders/borders';
import { loadFacts } from '../capacity/load-facts';
import { inForce, loadContracts } from '../reserves/load-contracts';
import { loadConfirmed } from '../schedules/store';
import { found } from '../use-case/refusal';
import type { Held } from './orders';

/** The agreed NTC of whole days, after maintenance and curtailment. */
export async function ntcBlocks(db: Db, border: Border, flow: Flow, days: Span): Promise<Block[]> {
  const facts = await loadFacts(db, border, flow, days);
  const terms = facts.terms.map((each) => ({ ...each, horizons: HORIZONS }));
  return deriveAtc({ ...facts, terms }, 'monthly', days).map(({ start, end, ntcMw }) => ({ start, end, mw: ntcMw }));
}

/** RES 6.13: an aFRR band can be called at any moment, so it keeps its capacity throughout. */
export async function afrrBands(db: Db, border: Border, flow: Flow, span: Span): Promise<Block[]> {
  const { first, last } = daysOfSpan(span);
  const contracts = await loadContracts(db, {
    product: 'afrr',
    line: { neighbourId: border.neighbour.id },
    ...inForce(first, last),
  });
  return contracts.flatMap((contract) =>
    REGULATIONS.filter((direction) => flowOf(contract, direction) === flow).map((direction) => ({
      ...spanOfDays(contract.validFrom, contract.validTo),
      mw: contract[direction].mw,
    })),
  );
}

async function nominatedBlocks(connection: Connection, border: Border, flow: Flow, span: Span): Promise<Block[]> {
  const { first, last } = daysOfSpan(span);
  const key = keyOf({ kind: flow, counterparty: border.code });
  const blocks: Block[] = [];
  for (const day of daysBetween(first, last)) {
    const confirmed = [...(await loadConfirmed(connection, day)).values()];
    quartersOf(spanOfDays(day)).forEach((quarter, index) => {
      const kw = confirmed.reduce((sum, { lines }) => sum + (lines[key]?.[index] ?? 0), 0);
      if (kw > 0) blocks.push({ ...quarter, mw: Math.ceil(kw / 1000) });
    });
  }
  return blocks;
}

/** What a cross-border contract's border has free for an order in this direction, beside the orders `held`. */
export async function freeCapacityFor(
  connection: Connection,
  contract: Contract,
  direction: Regulation,
  span: Span,
  held: readonly Held[],
): Promise<FreeCapacity> {
  const { db } = connection;
  const [neighbour, flow] = [found(neighbourOf(contract)), flowOf(contract, direction)];
  const border = found((await loadBorders(db)).find(({ code }) => code === neighbour.code));
  const { first, last } = daysOfSpan(span);
  return freeCapacity(span, {
    ntc: await ntcBlocks(db, border, flow, spanOfDays(first, last)),
    nominated: await nominatedBlocks(connection, border, flow, span),
    afrr: await afrrBands(db, border, flow, span),
    ordered: held.filter(
      ({ order }) =>
        neighbourOf(order.contract)?.id === neighbour.id && flowOf(order.contract, order.direction) === flow,
    ),
  });
}
