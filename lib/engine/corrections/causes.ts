import type { ImbalanceLine } from '../imbalance/lines';
import { pairIn } from '../month/explain-period';
import { ownOrdersIn } from '../month/own-orders';
import { mwhText } from '../quantities/energy';
import type { ParameterName } from '../rules/catalogue';
import { entryOn } from '../rules/parameters';
import type { SeriesKind } from '../series/series';
import type { Day } from '../time/days';
import { dayAt } from '../time/market-time';
import type { LinePair } from './differences';
import { membersAt, placeOf, pointsAt, readingAt, seriesOn, type StatementInputs } from './statement-inputs';

/** `null` is a value that the statement did not have. `version` is that of the data that brought the new one. */
interface Change {
  before: string | null;
  after: string | null;
  version: number | null;
}

export type SystemField = keyof typeof SERIES_OF_FIELD;

/** An input that differs between two runs and bears on a period. Energies are in MWh. */
export type Cause = Change &
  (
    | { kind: 'reading' | 'profile' | 'point'; subject: string; item: 'injection' | 'withdrawal' }
    | { kind: 'trade'; subject: string; counterparty: string; item: 'bought' | 'sold' }
    | { kind: 'order'; subject: string; item: 'up' | 'down' }
    | { kind: 'joined' | 'left'; subject: string }
    | { kind: 'system'; field: SystemField; derived: boolean }
    | { kind: 'parameter'; name: ParameterName }
    | { kind: 'groupSide' }
  );

interface Side {
  inputs: StatementInputs;
  line: ImbalanceLine;
}

const SERIES_OF_FIELD = {
  reference: 'prices',
  aceMw: 'ace',
  stateCode: 'system',
  balancing: 'system',
  average: 'system',
} as const;

const NO_VALUES = { before: null, after: null, version: null };

function newVersion(old: Side, fresh: Side, kind: SeriesKind, subject: string, counterparty = ''): number | null {
  const day = dayAt(fresh.line.period.start);
  const [was, is] = [old, fresh].map(
    ({ inputs }) => seriesOn(inputs, day, kind, subject).find((each) => each.counterparty === counterparty)?.version,
  );
  return is !== undefined && is !== was ? is : null;
}

function readingCauses(old: Side, fresh: Side, party: string): Cause[] {
  const [were, are] = [old, fresh].map(({ inputs, line }) => {
    const own = pointsAt(inputs, line).filter((point) => point.party === party);
    return new Map(own.map((point) => [point.point, readingAt(inputs, line, point)]));
  });
  return [...new Set([...were!.keys(), ...are!.keys()])].flatMap((subject) => {
    const [was, is] = [were!.get(subject), are!.get(subject)];
    const kind = !was || !is ? 'point' : is.estimated ? 'profile' : 'reading';
    return (['injection', 'withdrawal'] as const)
      .filter((item) => (was?.[item] ?? 0n) !== (is?.[item] ?? 0n))
      .map((item) => ({
        ...{ kind, subject, item },
        before: was ? mwhText(was[item]) : null,
        after: is ? mwhText(is[item]) : null,
        version: kind === 'reading' ? newVersion(old, fresh, 'meter', subject) : null,
      }));
  });
}

function tradeCauses(old: Side, fresh: Side, subject: string): Cause[] {
  const [were, are] = [old, fresh].map(({ inputs, line }) => {
    const place = placeOf(line);
    const series = seriesOn(inputs, place.day, 'positions', subject);
    // Reserve energy for a neighbour stands as a trade under its order's protocol number.
    const own = ownOrdersIn(inputs.register, subject, line.period.start, false);
    const pairs = new Map(series.map((each) => [each.counterparty, pairIn(place, each)]));
    for (const { name, channel, wh } of own.filter((each) => each.channel === 'bought' || each.channel === 'sold')) {
      const [bought = 0n, sold = 0n] = pairs.get(name) ?? [];
      pairs.set(name, channel === 'bought' ? [bought + wh, sold] : [bought, sold + wh]);
    }
    return pairs;
  });
  return [...new Set([...were!.keys(), ...are!.keys()])].flatMap((counterparty) =>
    (['bought', 'sold'] as const).flatMap((item, channel): Cause[] => {
      const [before, after] = [were!, are!].map((all) => mwhText(all.get(counterparty)?.[channel] ?? 0n));
      if (before === after) return [];
      const version = newVersion(old, fresh, 'positions', subject, counterparty);
      return [{ kind: 'trade', subject, counterparty, item, before: before!, after: after!, version }];
    }),
  );
}

function energyCauses(old: Side, fresh: Side): Cause[] {
  const [were, are] = [membersAt(old.inputs, old.line), membersAt(fresh.inputs, fresh.line)];
  return [...new Set([...were, ...are].map(({ code }) => code))].flatMap((subject): Cause[] => {
    const [was, is] = [were, are].map((members) => members.find(({ code }) => code === subject)?.position);
    if (!was || !is) return [{ kind: is ? 'joined' : 'left', subject, ...NO_VALUES }];
    const orders = (['up', 'down'] as const).flatMap((item): Cause[] => {
      const [before, after] = [mwhText(was[item][old.line.index]!), mwhText(is[item][fresh.line.index]!)];
      if (before === after) return [];
      return [{ kind: 'order', subject, item, before, after, version: newVersion(old, fresh, 'orders', subject) }];
    });
    return [...readingCauses(old, fresh, subject), ...tradeCauses(old, fresh, subject), ...orders];
  });
}

function parameterCauses(old: StatementInputs, fresh: StatementInputs, day: Day, names: ParameterName[]): Cause[] {
  return [...new Set(names)].flatMap((name): Cause[] => {
    const [before, after] = [old, fresh].map(({ register }) => entryOn(register.parameters, name, day)?.value);
    if (before === after) return [];
    return [{ kind: 'parameter', name, before: before ?? null, after: after ?? null, version: null }];
  });
}

function priceCauses(old: Side, fresh: Side): Cause[] {
  const { period, prices, side, price } = fresh.line;
  const oldPrice = old.line.prices[side];
  if (oldPrice.eurPerMwh === price.eurPerMwh) return [];
  const interim = prices.rules === 'interim';
  const fields: SystemField[] = interim ? ['reference', 'aceMw'] : ['stateCode', 'balancing'];
  if (prices.state === 'both') fields.push('average');
  const system = fields.flatMap((field): Cause[] => {
    const [before, after] = [old.line.period[field]?.toString() ?? null, period[field]?.toString() ?? null];
    if (before === after) return [];
    const subject = field === 'reference' ? (period.referenceSource ?? '') : '';
    return [
      {
        kind: 'system',
        field,
        derived: period.derived ?? false,
        before,
        after,
        version: newVersion(old, fresh, SERIES_OF_FIELD[field], subject),
      },
    ];
  });
  const names: ParameterName[] = interim ? ['reference_sources', 'ace_dead_band_mw'] : ['incentive_on_absolute_price'];
  if (price.parameter) names.push(price.parameter);
  return [...system, ...parameterCauses(old.inputs, fresh.inputs, dayAt(period.start), ['rules', ...names])];
}

/**
 * Why a period differs between two revisions. Each side is read only as far as its own statement reaches, so a party
 * learns nothing of a point or a member while that was another's.
 */
export function causesOf(
  { party, kind }: { party: string; kind: 'account' | 'share' },
  old: StatementInputs | null,
  fresh: StatementInputs,
  { start, before, after }: LinePair,
): Cause[] {
  const length = old ? parameterCauses(old, fresh, dayAt(start), ['period_minutes']) : [];
  if (length.length > 0) return length;
  if (!old || !before || !after) return [{ kind: after ? 'joined' : 'left', subject: party, ...NO_VALUES }];
  const sides = [
    { inputs: old, line: before },
    { inputs: fresh, line: after },
  ] as const;
  const causes = [...energyCauses(...sides), ...priceCauses(...sides)];
  // IBR 8(7): a member is priced on its group's side, which any other member's energy can turn.
  if (kind === 'share' && before.side !== after.side) {
    causes.push({ kind: 'groupSide', before: before.side, after: after.side, version: null });
  }
  return causes;
}
