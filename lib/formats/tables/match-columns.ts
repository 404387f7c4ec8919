import { Fault, listed, type Place } from '../findings';
import type { Mapping } from '../read-result';
import type { Field } from './field';
import { keyOf, parseHeading, type Heading } from './headings';
import type { Column } from './table';

export interface Match {
  columns: Map<string, Column>;
  faults: [Fault, Place?][];
}

export const labelsOf = (headings: readonly Heading[]): string => listed(headings.map(({ label }) => label));

export function findColumn(headings: readonly Heading[], label: string): Column | Fault {
  const exact = headings.findIndex((heading) => heading.label === label);
  const key = keyOf(label);
  const alike = headings.filter((heading) => heading.key === key && key !== '');
  const heading = headings[exact] ?? (alike.length === 1 ? alike[0] : undefined);
  return heading
    ? { index: headings.indexOf(heading), heading }
    : new Fault('unknownColumn', { value: label, headings: labelsOf(headings) }, 'columns');
}

/** Whether a heading is the field's own name, and whether it is another word for it. */
function recognisers(field: Field): ((heading: Heading) => boolean)[] {
  const own = parseHeading(field.name);
  const aliases = new Set([own.core, ...(field.aliases ?? []).map(keyOf)].filter(Boolean));
  const isBarePrice = (heading: Heading) =>
    [own, heading].every(({ core, unit, currencies }) => core === '' && unit && currencies.length > 0);
  return [
    ({ key }) => key === own.key,
    (heading) => aliases.has(heading.key) || aliases.has(heading.core) || isBarePrice(heading),
  ];
}

/** Of the same times in two zones the UTC ones are plainer, and of the same prices only those in EUR are of use. */
function preferred(found: Column[]): Column[] {
  if (new Set(found.map(({ heading }) => heading.core)).size > 1) return found;
  const best = found.filter(({ heading }) => heading.zone === 'UTC' || heading.currencies.join() === 'EUR');
  return best.length === 1 ? best : found;
}

/** Gives a function that ties the fields to the headings of one row: as the mapping says, then by name. */
export function createMatcher(fields: readonly Field[], mapping: Mapping): (headings: readonly Heading[]) => Match {
  const chosen = new Map(Object.entries(mapping.columns ?? {}));
  const constants = new Map(Object.entries(mapping.constants ?? {}).filter(([, value]) => value.trim() !== ''));
  const open = fields.filter(({ name }) => typeof chosen.get(name) !== 'string' && !constants.has(name));
  const sought = open.filter(({ name }) => !chosen.has(name)).map((field) => [field.name, recognisers(field)] as const);
  const types = new Map(fields.map(({ name, type }) => [name, type]));
  const names = [...types.keys()];
  const unknown = [...chosen.keys(), ...constants.keys()].filter((name) => !names.includes(name));

  return (headings) => {
    const columns = new Map<string, Column>();
    const owners = new Map<number, string>();
    const faults: Match['faults'] = unknown.map((value) => [
      new Fault('unknownField', { value, fields: names.join(', ') }),
    ]);

    function assign(name: string, column: Column): void {
      const first = owners.get(column.index);
      if (first !== undefined)
        faults.push([
          new Fault('columnUsedTwice', { first, second: name }, 'columns'),
          { column: column.heading.label },
        ]);
      owners.set(column.index, name);
      columns.set(name, { ...column, type: types.get(name) });
    }

    for (const name of names) {
      const [label, constant] = [chosen.get(name), constants.get(name)];
      const column = typeof label === 'string' ? findColumn(headings, label) : null;
      if (column instanceof Fault) faults.push([column]);
      else if (column) assign(name, column);
      else if (constant !== undefined) columns.set(name, { index: -1, heading: parseHeading('', name), constant });
    }
    for (const { column: label, field } of mapping.seriesColumns ?? []) {
      const column = findColumn(headings, label);
      if (column instanceof Fault) faults.push([new Fault(column.code, column.values, 'seriesColumns')]);
      else owners.set(column.index, field);
    }
    for (const rank of [0, 1])
      for (const [name, tests] of sought) {
        if (columns.has(name)) continue;
        const free = headings.flatMap((heading, index) =>
          !owners.has(index) && tests[rank]?.(heading) ? [{ index, heading }] : [],
        );
        const found = preferred(free);
        if (found[0]) assign(name, found[0]);
        const rivals = found.map(({ heading }) => heading);
        if (rivals.length > 1)
          faults.push([new Fault('ambiguousColumn', { field: name, headings: labelsOf(rivals) }, 'columns')]);
      }
    return { columns, faults };
  };
}

/** The required fields that have neither a column nor a constant. */
export const missingColumns = (
  fields: readonly Field[],
  columns: Match['columns'],
  headings: readonly Heading[],
): Fault[] =>
  fields
    .filter(({ name, required }) => required && !columns.has(name))
    .map(({ name }) => new Fault('missingColumn', { field: name, headings: labelsOf(headings) }, 'columns'));
