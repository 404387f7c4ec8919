import { Decimal } from '../quantities/decimal';
import { addDays, isValidOn, type Day, type Validity } from '../time/days';
import { PARAMETERS, type ParameterName } from './catalogue';

/** Entries stand in the order in which they were made. Of those that cover a delivery day, the last counts. */
export interface ParameterEntry extends Validity {
  name: ParameterName;
  value: string;
}

export class MissingParameterError extends Error {
  constructor(
    readonly parameter: ParameterName,
    readonly day: Day,
  ) {
    super(`No value of the parameter ${parameter} is in force on ${day}`);
  }
}

export interface Parameters {
  text(name: ParameterName): string;
  decimal(name: ParameterName): Decimal;
}

export const entryOn = <Entry extends ParameterEntry>(
  entries: readonly Entry[],
  name: ParameterName,
  day: Day,
): Entry | undefined => entries.findLast((entry) => entry.name === name && isValidOn(entry, day));

/** The parameters of one delivery day. One that is not in force throws: nothing is assumed to be zero. */
export function parametersOn(entries: readonly ParameterEntry[], day: Day): Parameters {
  const values = new Map(entries.filter((entry) => isValidOn(entry, day)).map(({ name, value }) => [name, value]));
  const text = (name: ParameterName): string => {
    const value = values.get(name);
    if (value === undefined) throw new MissingParameterError(name, day);
    return value;
  };
  const decimals: Partial<Record<ParameterName, Decimal>> = {};
  return { text, decimal: (name) => (decimals[name] ??= new Decimal(text(name))) };
}

export function isParameterValue(name: ParameterName, value: string): boolean {
  const { type } = PARAMETERS[name];
  if (type.kind === 'choice') return type.choices.includes(value);
  if (type.kind === 'time') return /^([01]\d|2[0-3]):[0-5]\d$/.test(value);
  if (!/^-?\d{1,12}(\.\d{1,12})?$/.test(value)) return false;
  const number = new Decimal(value);
  return number.gte(type.min) && number.lte(type.max) && number.decimalPlaces() <= type.places;
}

const BEFORE_ALL_DAYS = '0001-01-01';

/** One parameter's entries as they take effect: stretches that do not overlap, earliest first. */
export function timelineOf<Entry extends ParameterEntry>(entries: readonly Entry[], name: ParameterName): Entry[] {
  const own = entries.filter((entry) => entry.name === name);
  const edges = own.flatMap(({ validFrom, validTo }) => [
    validFrom ?? BEFORE_ALL_DAYS,
    ...(validTo ? [addDays(validTo, 1)] : []),
  ]);
  const changes = [...new Set(edges)]
    .sort()
    .map((day) => ({ day, entry: entryOn(own, name, day) }))
    .filter((change, index, all) => change.entry !== all[index - 1]?.entry);
  return changes.flatMap(({ day, entry }, index) => {
    const next = changes[index + 1];
    const validity = { validFrom: day === BEFORE_ALL_DAYS ? null : day, validTo: next ? addDays(next.day, -1) : null };
    return entry ? [{ ...entry, ...validity }] : [];
  });
}
