import { z } from 'zod';
import type { Day } from '@/lib/engine/time/days';
import { toDate, toDay, validityOf } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { field, optional } from '../use-case/fields';
import { found, Refusal, type Reason } from '../use-case/refusal';
import { command, MARKET_DATA, query } from '../use-case/use-case';

const CHANGE = { permission: 'exchanges.write', lock: MARKET_DATA } as const;
const refused = (code: Reason['code'], name: string) => new Refusal('invalid', [{ code, field: name }]);
const named = { code: field.code, name: field.text(100) };

/** With each one's K-factors in the order in which they take effect. */
export async function loadAreas(db: Db) {
  const rows = await db.lfcArea.findMany({
    include: { block: true, operator: true, kFactors: { orderBy: [{ validFrom: 'asc' }, { id: 'asc' }] } },
    orderBy: { code: 'asc' },
  });
  return rows.map(({ kFactors, ...area }) => ({
    ...area,
    kFactors: kFactors.map(({ validFrom, mwPerHz }) => ({ validFrom: toDay(validFrom), mwPerHz: mwPerHz.toFixed() })),
  }));
}

export const kFactorOn = ({ kFactors }: { kFactors: { validFrom: Day; mwPerHz: string }[] }, day: Day): string | null =>
  kFactors.findLast(({ validFrom }) => validFrom <= day)?.mwPerHz ?? null;

export async function loadTieLines(db: Db) {
  const rows = await db.tieLine.findMany({ include: { neighbour: true }, orderBy: { code: 'asc' } });
  return rows.map((row) => ({ ...row, ...validityOf(row) }));
}

export const listBlocks = query({
  permission: 'market.read',
  input: z.object({}),
  run: async ({ db, today }) => ({
    blocks: await db.lfcBlock.findMany({ orderBy: { code: 'asc' } }),
    areas: (await loadAreas(db)).map((area) => ({ ...area, mwPerHz: kFactorOn(area, today) })),
    lines: await loadTieLines(db),
    reserveLines: await db.virtualLine.findMany({ include: { neighbour: true }, orderBy: { eic: 'asc' } }),
    operators: await db.operator.findMany({ orderBy: { code: 'asc' } }),
  }),
});

/** Adds one, or with `existing` changes the one of that code. */
export const saveBlock = command({
  ...CHANGE,
  action: 'saveBlock',
  input: z.object({ ...named, existing: field.flag, jointFrom: optional(field.month) }),
  async run({ db }, { existing, code, ...data }) {
    const before = await db.lfcBlock.findUnique({ where: { code } });
    if (existing) found(before);
    else if (before) throw refused('interconnection.refusal.taken', 'code');
    await db.lfcBlock.upsert({ where: { code }, create: { code, ...data }, update: data });
    return { result: undefined, audit: { subject: code, details: { ...data, before } } };
  },
});

export const saveArea = command({
  ...CHANGE,
  action: 'saveArea',
  input: z.object({
    ...named,
    existing: field.flag,
    block: field.code,
    operator: optional(field.code),
    hvdc: field.flag,
  }),
  async run({ db }, { existing, code, block, operator, ...rest }) {
    const before = await db.lfcArea.findUnique({ where: { code } });
    if (existing) found(before);
    else if (before) throw refused('interconnection.refusal.taken', 'code');
    const owner = operator
      ? found(await db.operator.findUnique({ where: { code: operator }, include: { lfcArea: true } }))
      : null;
    if (owner?.lfcArea && owner.lfcArea.code !== code) throw refused('interconnection.refusal.hasArea', 'operator');
    const data = {
      ...rest,
      operatorId: owner?.id ?? null,
      blockId: found(await db.lfcBlock.findUnique({ where: { code: block } })).id,
    };
    await db.lfcArea.upsert({ where: { code }, create: { code, ...data }, update: data });
    return { result: undefined, audit: { subject: code, details: { ...rest, block, operator, before } } };
  },
});

export const setKFactor = command({
  ...CHANGE,
  action: 'setKFactor',
  input: z.object({ area: field.code, validFrom: field.day, mwPerHz: field.decimal(3, '0.001', '999999') }),
  async run({ db, now, actorName }, { area, validFrom, mwPerHz }) {
    const { id: areaId } = found(await db.lfcArea.findUnique({ where: { code: area } }));
    await db.kFactor.create({
      data: { areaId, validFrom: toDate(validFrom), mwPerHz, createdAt: now, createdByName: actorName },
    });
    return { result: undefined, audit: { subject: area, details: { validFrom, mwPerHz } } };
  },
});

/** A line keeps its neighbour, whose record of it nobody else may see. */
export const saveTieLine = command({
  ...CHANGE,
  action: 'saveTieLine',
  input: z.object({
    ...named,
    existing: field.flag,
    neighbour: field.code,
    virtual: field.flag,
    validFrom: field.day,
    validTo: optional(field.day),
  }),
  async run({ db }, { existing, code, neighbour, ...given }) {
    const before = await db.tieLine.findUnique({ where: { code } });
    const { id: neighbourId } = found(await db.operator.findFirst({ where: { code: neighbour, home: false } }));
    if (existing) found(before?.neighbourId === neighbourId ? before : null);
    else if (before || (await db.virtualLine.count({ where: { eic: code } })) > 0)
      throw refused('interconnection.refusal.taken', 'code');
    if (given.validTo && given.validTo < given.validFrom) throw refused('interconnection.refusal.endsEarly', 'validTo');
    const data = {
      ...given,
      validFrom: toDate(given.validFrom),
      validTo: given.validTo ? toDate(given.validTo) : null,
    };
    await db.tieLine.upsert({ where: { code }, create: { code, neighbourId, ...data }, update: data });
    return { result: undefined, audit: { subject: code, details: { ...given, neighbour, before } } };
  },
});
