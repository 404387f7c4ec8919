import { z } from 'zod';
import { reasonJson } from '@/app/_lib/respond';
import { utcText } from '@/lib/engine/time/market-time';
import { describeReason, type Reason } from '@/lib/market/use-case/refusal';
import type { Language } from '@/lib/platform/i18n/translator';
import { reason as reasonSchema } from '../schemas';

// A shape names the fields of a use case's result that the API gives, and nothing else leaves. It yields both the
// answer and its zod schema, and the compiler checks it against the result's type.

export interface Reader {
  language: Language;
  url: URL;
}

export class Leaf<Value> {
  constructor(
    readonly schema: z.ZodType,
    readonly write: (value: Value, reader: Reader) => unknown,
  ) {}
}

type Fields = { readonly [name: string]: Shape };
export type Shape = Leaf<never> | readonly [Shape] | Fields;

/** What a value must be to fill the shape. */
export type Source<Of> = Shape extends Of
  ? unknown
  : Of extends Leaf<infer Value>
    ? Value
    : Of extends readonly [infer Item]
      ? readonly Source<Item>[]
      : { [Name in keyof Of as undefined extends Source<Of[Name]> ? never : Name]: Source<Of[Name]> } & {
          [Name in keyof Of]?: Source<Of[Name]>;
        };

export const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);

const isList = (shape: Shape): shape is readonly [Shape] => Array.isArray(shape);

const eachField = <Value>(fields: Fields, make: (shape: Shape, name: string) => Value) =>
  Object.fromEntries(Object.entries(fields).map(([name, shape]) => [snakeCase(name), make(shape, name)]));

export function schemaOf(shape: Shape): z.ZodType {
  if (shape instanceof Leaf) return shape.schema;
  return isList(shape) ? z.array(schemaOf(shape[0])) : z.object(eachField(shape, schemaOf));
}

export function write(shape: Shape, value: unknown, reader: Reader): unknown {
  if (shape instanceof Leaf) return shape.write(value as never, reader);
  if (isList(shape)) return (value as unknown[]).map((item) => write(shape[0], item, reader));
  return eachField(shape, (field, name) => write(field, (value as Record<string, unknown>)[name], reader));
}

const asItIs = <Value>(schema: z.ZodType) => new Leaf<Value>(schema, (value) => value);

export const text = asItIs<string>(z.string());
export const id = asItIs<string>(z.guid());
export const day = asItIs<string>(z.iso.date());
export const month = asItIs<string>(z.string().meta({ format: 'month', pattern: '^\\d{4}-\\d\\d$' }));
export const flag = asItIs<boolean>(z.boolean());
export const oneOf = <const Value extends string>(...values: [Value, ...Value[]]) => asItIs<Value>(z.enum(values));

export const number = new Leaf<string | number | bigint>(
  z.string().meta({ format: 'decimal', pattern: '^-?\\d+(\\.\\d+)?$' }),
  (value) => String(value),
);
export const instant = new Leaf<Date | number>(z.iso.datetime(), (value) => utcText(Number(value)));
export const reason = new Leaf<Reason>(reasonSchema, (value, { language }) => reasonJson(value, language));
export const words = new Leaf<Reason>(z.string(), (value, { language }) => describeReason(value, language));

export const orNull = <const Of extends Shape>(shape: Of) =>
  new Leaf<Source<Of> | null | undefined>(schemaOf(shape).nullable(), (value, reader) =>
    value === null || value === undefined ? null : write(shape, value, reader),
  );

/** An object whose keys are data. */
export const keyed = <const Of extends Shape>(shape: Of) =>
  new Leaf<Partial<Record<string, Source<Of>>>>(z.record(z.string(), schemaOf(shape)), (value, reader) =>
    Object.fromEntries(
      Object.entries(value).flatMap(([key, each]) => (each === undefined ? [] : [[key, write(shape, each, reader)]])),
    ),
  );

/** For a value that the API gives in another form than the pages take. */
export const derived = <Value, const Of extends Shape>(
  shape: Of,
  derive: (value: Value, language: Language) => NoInfer<Source<Of>>,
) => new Leaf<Value>(schemaOf(shape), (value, reader) => write(shape, derive(value, reader.language), reader));

/** One field of the value, in place of the whole. */
export const inside = <const Name extends string, const Of extends Shape>(name: Name, shape: Of) =>
  new Leaf<Record<Name, Source<Of>>>(schemaOf(shape), (value, reader) => write(shape, value[name], reader));

type Listed<Item> = readonly Item[] | { items: readonly Item[]; page?: number; pageSize?: number; total?: number };

function nextPath({ pathname, search }: URL, page: number): string {
  const query = new URLSearchParams(search);
  query.set('page', String(page + 1));
  return `${pathname}?${query}`;
}

/** `{items, next}`, from a page or from a list that is short by nature. `beside` is said of the whole list. */
export function list<const Item extends Shape, const Beside extends Fields = Record<never, Shape>>(
  item: Item,
  beside = {} as Beside,
) {
  const next = z.string().nullable().meta({ description: 'The next page’s path.' });
  const schema = z.object({ items: schemaOf([item]), next, ...eachField(beside, schemaOf) });
  type Whole = keyof Beside extends never ? unknown : Source<Beside>;
  return new Leaf<Listed<Source<Item>> & Whole>(schema, (value: Listed<unknown>, reader) => {
    const { items, page = 1, pageSize = 0, total = 0 } = 'items' in value ? value : { items: value };
    return {
      items: write([item], items, reader),
      next: page * pageSize < total ? nextPath(reader.url, page) : null,
      ...(write(beside, value, reader) as object),
    };
  });
}

export const maybeText = orNull(text);
export const maybeId = orNull(id);
export const maybeDay = orNull(day);
export const maybeNumber = orNull(number);
export const maybeInstant = orNull(instant);

export const named = { code: text, name: text };
export const span = { start: instant, end: instant };
export const validity = { validFrom: day, validTo: maybeDay };
export const made = { createdAt: instant, createdByName: maybeText };
