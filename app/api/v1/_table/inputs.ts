import { z } from 'zod';
import { field } from '@/lib/market/use-case/fields';
import type { Route } from './declare';
import { snakeCase } from './shapes';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

export interface InputField {
  /** As the use case calls it. */
  name: string;
  place: 'path' | 'query' | 'body';
  required: boolean;
  schema: JsonSchema;
  /** Where a page would fall back to a default, the check that it falls back from. */
  strict?: z.ZodType;
}

const FORMATS = new Map<unknown, string>([
  [field.id, 'uuid'],
  [field.day, 'date'],
  [field.month, 'month'],
]);

/** What the shared fields check in code, said in JSON Schema. */
function annotate({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: JsonSchema }): void {
  if (zodSchema === field.flag) {
    delete jsonSchema.anyOf;
    jsonSchema.type = 'boolean';
  }
  const checked =
    zodSchema instanceof z.ZodPipe && zodSchema.out instanceof z.ZodNullable ? zodSchema.out.unwrap() : zodSchema;
  if (FORMATS.has(checked)) jsonSchema.format = FORMATS.get(checked);
  if (checked !== zodSchema && checked instanceof z.ZodEnum) jsonSchema.enum = [...checked.options, null];
}

export const propertiesOf = (schema: JsonSchema) => Object.entries(schema.properties ?? {}) as [string, JsonSchema][];

/** The schema itself, or each of its alternatives. */
export const choicesOf = (schema: JsonSchema): JsonSchema[] =>
  (schema.anyOf ?? schema.oneOf)?.flatMap(choicesOf) ?? [schema];

export const takesLanguage = (route: Route): boolean => route.answer === 'file' || route.file !== undefined;

function describe(route: Route): InputField[] {
  const { input } = route.useCase;
  const whole = z.toJSONSchema(input, { io: 'input', unrepresentable: 'any', override: annotate });
  const hidden = new Set(['bytes', 'files', ...Object.keys(route.fixed ?? {})]);
  if (takesLanguage(route)) hidden.add('locale');
  if ((whole.properties?.sort as JsonSchema | undefined)?.enum?.length === 1)
    for (const name of route.searchable ? ['sort', 'dir'] : ['sort', 'dir', 'q']) hidden.add(name);
  const hasBody = !['GET', 'DELETE'].includes(route.method) && !route.file;

  return propertiesOf(whole)
    .filter(([name]) => !hidden.has(name))
    .map(([name, schema]) => {
      const own: z.ZodType | undefined = input instanceof z.ZodObject ? input.shape[name] : undefined;
      const inPath = route.path.includes(`{${snakeCase(name)}}`);
      return {
        name,
        schema,
        place: inPath ? 'path' : hasBody && name !== 'for' ? 'body' : 'query',
        required: inPath || (own ? !own.safeParse(undefined).success : Boolean(whole.required?.includes(name))),
        strict: own instanceof z.ZodCatch ? (own.unwrap() as z.ZodType) : undefined,
      };
    });
}

const described = new WeakMap<Route, InputField[]>();

/** What a route takes and where, read from its use case's own schema. */
export function inputsOf(route: Route): InputField[] {
  if (!described.has(route)) described.set(route, describe(route));
  return described.get(route)!;
}
