import { LAYOUTS, type Block } from './ucte-records';

export type UcteFields<Kind extends Block> = Partial<Record<keyof (typeof LAYOUTS)[Kind], string | number>>;

/** One line of a block, each value in its columns. Numbers stand to the right. */
export function ucteLine<Kind extends Block>(block: Kind, fields: UcteFields<Kind>): string {
  let line = '';
  for (const [name, [first, last]] of Object.entries<readonly [number, number]>(LAYOUTS[block])) {
    const [value = '', width] = [fields[name as keyof typeof fields], last - first + 1];
    if (String(value).length > width) throw new RangeError(`${value} does not fit the field ${name}`);
    line = line.padEnd(first - 1) + (typeof value === 'number' ? String(value).padStart(width) : value);
  }
  return line.trimEnd();
}
