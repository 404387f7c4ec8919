import type { Scope, Targets } from '@/lib/engine/control/report';
import { areaLevels, blockLevels } from '@/lib/engine/control/targets';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { parametersOn, type ParameterEntry } from '@/lib/engine/rules/parameters';
import { toDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { notify } from '../notices/notify';
import type { Actor } from '../use-case/caller';
import { found } from '../use-case/refusal';
import type { Context } from '../use-case/use-case';

export const CONTROL_LOCK = 'control-quality';

export const isNeighbour = (actor: Actor): boolean => actor.kind === 'user' && actor.role === 'neighbour';

/** The home operator's block, which it monitors. `null` before it is entered, and for a neighbour outside it. */
export async function homeBlock({ db, actor }: Pick<Context, 'db' | 'actor'>) {
  const block = await db.lfcBlock.findFirst({
    where: { areas: { some: { operator: { home: true } } } },
    include: {
      areas: {
        orderBy: { code: 'asc' },
        include: { operator: true, kFactors: { orderBy: [{ validFrom: 'asc' }, { id: 'asc' }] } },
      },
    },
  });
  const members = block?.areas.flatMap(({ operator }) => operator ?? []) ?? [];
  const neighbour = isNeighbour(actor);
  const own = members.find(({ id, home }) => (neighbour ? actor.kind === 'user' && id === actor.operator?.id : home));
  return block && own ? { ...block, members, own, neighbour } : null;
}

export type HomeBlock = NonNullable<Awaited<ReturnType<typeof homeBlock>>>;

/** RES 4.2: an operator gets the block's data and its own area's. */
export const seesScope = ({ neighbour, own }: HomeBlock, { area, operatorId }: Scope): boolean =>
  !neighbour || area === null || operatorId === own.id;

/** The id under which an area's data is kept, or without a code the block's. */
export const scopeIdOf = (block: HomeBlock, area: string | null): string =>
  area === null
    ? block.id
    : found(
        block.areas.find(({ code, operatorId }) => code === area && (!block.neighbour || operatorId === block.own.id)),
      ).id;

/** RES 14.4, 14.5: the block, then its areas, with the year's targets. Published levels win. */
export async function scopesOf(db: Db, block: HomeBlock, year: number, rules: ParameterEntry[]): Promise<Scope[]> {
  const newYear = `${year}-01-01`;
  const parameters = parametersOn(rules, newYear);
  const published = await db.frceTarget.findMany({ where: { year }, orderBy: { id: 'desc' } });
  const needs = await db.reserveRequirement.findMany({ where: { year }, orderBy: { id: 'desc' } });
  function entered(id: string): Targets | null {
    const { level1Mw, level2Mw, source = '' } = published.find(({ scopeId }) => scopeId === id) ?? {};
    if (!level1Mw || !level2Mw) return null;
    return { basis: 'entered', source, level1Mw: level1Mw.toFixed(3), level2Mw: level2Mw.toFixed(3) };
  }
  function calculated(): Targets | null {
    let sum = new Decimal(0);
    for (const { kFactors } of block.areas) {
      const dated = kFactors.map(({ validFrom, mwPerHz }) => ({ from: toDay(validFrom), mwPerHz }));
      const first = dated[0]?.from ?? newYear;
      const day = first > newYear && first.startsWith(`${year}`) ? first : newYear;
      const k = dated.findLast(({ from }) => from <= day);
      if (!k) return null;
      sum = sum.plus(k.mwPerHz.toFixed());
    }
    const inputs = { kMwPerHz: sum.toFixed(), synchronousK: parameters.text('frce_synchronous_k') };
    const constants = { r1: parameters.text('frce_r1'), r2: parameters.text('frce_r2') };
    return { basis: 'kFactor', ...inputs, ...constants, ...blockLevels(inputs.kMwPerHz, parameters) };
  }
  const whole = entered(block.id) ?? calculated();
  const fcr = block.areas.map((area) => needs.find(({ operatorId }) => operatorId === area.operatorId)?.fcrMw ?? NaN);
  const blockFcrMw = fcr.reduce((sum, mw) => sum + mw, 0);
  function share(fcrMw: number): Targets | null {
    if (whole && fcr.length === 1) return { basis: 'alone', level1Mw: whole.level1Mw, level2Mw: whole.level2Mw };
    return whole && blockFcrMw > 0
      ? { basis: 'fcr', fcrMw, blockFcrMw, ...areaLevels(whole, fcrMw, blockFcrMw) }
      : null;
  }
  return [
    { area: null, name: block.name, operatorId: null, targets: whole },
    ...block.areas.map(({ id, code, name, operatorId }, index) => ({
      ...{ area: code, name, operatorId, targets: entered(id) ?? share(fcr[index]!) },
    })),
  ];
}

type Word = Omit<Parameters<typeof notify>[2], 'topic' | 'href'> & { path: string };

export async function tellOperators(context: Context, members: HomeBlock['members'], { path, ...word }: Word) {
  for (const { id, home } of members) {
    const href = `/${home ? 'operator' : 'neighbour'}/${path}`;
    await notify(context, home ? { staff: 'exchanges.write' } : { operatorId: id }, {
      ...word,
      topic: 'reserves',
      href,
    });
  }
}
