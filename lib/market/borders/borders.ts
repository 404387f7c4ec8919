import type { BorderTerms, Flow } from '@/lib/engine/capacity/terms';
import { isValidOn, type Day } from '@/lib/engine/time/days';
import { toDay, toOptionalDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { found } from '../use-case/refusal';

/** An operator and its area. */
export interface Area {
  id: string;
  code: string;
  name: string;
  eic: string;
  areaEic: string;
}

export interface DatedTerms extends BorderTerms {
  validFrom: Day;
  createdAt: Date;
  createdByName: string | null;
}

export interface Border {
  id: string;
  /** The neighbour's code, by which files and schedules name the border. */
  code: string;
  home: Area;
  neighbour: Area;
  validFrom: Day;
  validTo: Day | null;
  /** In the order in which they were entered. There is always one. */
  history: DatedTerms[];
}

export interface BorderOnDay extends Border {
  terms: BorderTerms;
}

const AREA = { id: true, code: true, name: true, eic: true, areaEic: true } as const;

export const homeOperator = (db: Db): Promise<Area | null> =>
  db.operator.findFirst({ where: { home: true }, select: AREA });

/** Every border, whatever its dates, by code. */
export async function loadBorders(db: Db): Promise<Border[]> {
  const home = await homeOperator(db);
  if (!home) return [];
  const rows = await db.border.findMany({
    include: { neighbour: { select: AREA }, terms: { orderBy: { id: 'asc' }, omit: { id: true, borderId: true } } },
    orderBy: { neighbour: { code: 'asc' } },
  });
  return rows.map(({ id, neighbour, validFrom, validTo, terms }) => ({
    ...{ id, code: neighbour.code, home, neighbour, validFrom: toDay(validFrom), validTo: toOptionalDay(validTo) },
    history: terms.map((each) => ({
      ...each,
      validFrom: toDay(each.validFrom),
      yearlyPercent: each.yearlyPercent.toFixed(),
    })),
  }));
}

export const borderById = async (db: Db, id: string): Promise<Border> =>
  found((await loadBorders(db)).find((border) => border.id === id));

/** The first terms also cover any days before their own. */
export const termsOn = ({ history }: Border, day: Day): DatedTerms =>
  history.findLast(({ validFrom }) => validFrom <= day) ?? history[0]!;

export const bordersOn = async (db: Db, day: Day): Promise<BorderOnDay[]> =>
  (await loadBorders(db))
    .filter((border) => isValidOn(border, day))
    .map((border) => ({ ...border, terms: termsOn(border, day) }));

type Sides<Side> = { home: Side; neighbour: Side };

export const endsOf = <Side>({ home, neighbour }: Sides<Side>, flow: Flow): { from: Side; to: Side } =>
  flow === 'export' ? { from: home, to: neighbour } : { from: neighbour, to: home };

/** For rows that carry a border's id: the neighbour's code and the direction's name. */
export function nameDirections(borders: readonly Border[]) {
  return <Row extends { borderId: string; flow: Flow }>(row: Row) => {
    const border = found(borders.find(({ id }) => id === row.borderId));
    return { ...row, border: border.code, direction: directionName(border, row.flow) };
  };
}

/** `AL → ME` */
export function directionName(border: Sides<{ code: string }>, flow: Flow): string {
  const { from, to } = endsOf(border, flow);
  return `${from.code} → ${to.code}`;
}
