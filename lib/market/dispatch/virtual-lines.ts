import { z } from 'zod';
import { daysOfSpan, spanOfDays, type Span } from '@/lib/engine/capacity/spans';
import { energyMwh, quartersOf } from '@/lib/engine/dispatch/line-energy';
import { Decimal, fromScaled, type DecimalText } from '@/lib/engine/quantities/decimal';
import { flowOf, type Contract, type Product, type Regulation } from '@/lib/engine/reserves/contract';
import { writeLineDocument } from '@/lib/formats/reserves/write-line-document';
import type { Connection } from '@/lib/platform/database/database';
import { automaticEnergy } from '../balancing/agreed-record';
import { homeOperator, type Area } from '../borders/borders';
import { inForce, loadContracts } from '../reserves/load-contracts';
import { field, optional } from '../use-case/fields';
import { conflict, denied, found } from '../use-case/refusal';
import { query, userOf, type Context } from '../use-case/use-case';
import { activationsWithin } from './activations';

export interface LineEnergy {
  id: string;
  eic: string;
  name: string;
  product: Product;
  neighbour: Area;
  /** Exports are positive, to the watt-hour. `null` where aFRR set-points are missing. */
  quarters: (Span & { mwh: DecimalText | null })[];
}

const signOf = (contract: Contract, direction: Regulation): number =>
  flowOf(contract, direction) === 'export' ? 1 : -1;

/** RES 6.12, 8.12: each virtual line's net energy in every quarter-hour of a window that begins and ends on one. */
export async function virtualLineEnergy(
  connection: Connection,
  window: Span,
  neighbourId?: string,
): Promise<LineEnergy[]> {
  const { db } = connection;
  const lines = await db.virtualLine.findMany({
    where: { neighbourId },
    include: { neighbour: true },
    orderBy: [{ neighbour: { code: 'asc' } }, { product: 'asc' }],
  });
  const activations = await activationsWithin(db, window);
  const { first, last } = daysOfSpan(window);
  const result: LineEnergy[] = [];
  for (const { id, eic, name, product, neighbour } of lines) {
    const blocks = activations
      .filter(({ contract }) => contract.line?.id === id)
      .map(({ contract, direction, start, end, mw }) => ({ start, end, mw: mw * signOf(contract, direction) }));
    const sums = new Map<number, Decimal | null>(
      quartersOf(window).map((quarter) => [quarter.start, energyMwh(blocks, quarter)]),
    );
    for (const contract of await loadContracts(db, { lineId: id, product: 'afrr', ...inForce(first, last) })) {
      for (const { start, netWh } of await automaticEnergy(connection, contract, window)) {
        const sum = sums.get(start);
        sums.set(start, sum && netWh !== null ? sum.plus(fromScaled(netWh, 6).times(signOf(contract, 'up'))) : null);
      }
    }
    const quarters = quartersOf(window).map((quarter) => ({
      ...quarter,
      mwh: sums.get(quarter.start)?.toDecimalPlaces(6).plus(0).toFixed() ?? null,
    }));
    result.push({ id, eic, name, product, neighbour, quarters });
  }
  return result;
}

/** The lines are between the operators: a neighbour sees its own, and a provider none. */
function visibleNeighbour(context: Context): string | undefined {
  const { role, party, operator } = userOf(context);
  if (party) throw denied('forbidden');
  return role === 'neighbour' ? found(operator).id : undefined;
}

export const listVirtualLines = query({
  permission: 'reserves.read',
  input: z.object({ day: optional(field.day) }),
  async run(context, input) {
    const day = input.day ?? context.today;
    const lines = (await virtualLineEnergy(context, spanOfDays(day), visibleNeighbour(context))).map((line) => {
      const known = line.quarters.flatMap(({ mwh }) => (mwh === null ? [] : [new Decimal(mwh)]));
      const exportMwh = Decimal.sum(0, ...known.filter((mwh) => mwh.gt(0))).toFixed();
      const importMwh = Decimal.sum(0, ...known.filter((mwh) => mwh.lt(0)))
        .abs()
        .toFixed();
      return { ...line, exportMwh, importMwh, missing: line.quarters.length - known.length };
    });
    return { day, today: context.today, lines };
  },
});

/** RES Annex 1: a day of one line, as the file that each operator receives. */
export const getLineDocument = query({
  permission: 'reserves.read',
  input: z.object({ id: field.id, day: field.day }),
  async run(context, { id, day }) {
    const { db, now } = context;
    const span = spanOfDays(day);
    const line = found(
      (await virtualLineEnergy(context, span, visibleNeighbour(context))).find((each) => each.id === id),
    );
    const points = line.quarters.flatMap(({ mwh, ...quarter }) => (mwh === null ? [] : [{ ...quarter, mwh }]));
    if (points.length === 0) throw conflict('dispatch.refusal.noSetPoints');
    const name = `virtual-line-${line.eic}-${day}`;
    const bytes = writeLineDocument({
      ...span,
      id: name,
      createdAt: now.getTime(),
      home: found(await homeOperator(db)),
      line,
      points,
    });
    return { name: `${name}.xml`, format: 'xml', bytes };
  },
});
