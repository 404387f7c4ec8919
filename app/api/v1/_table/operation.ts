import type { oas31, ZodOpenApiOperationObject, ZodOpenApiRequestBodyObject } from 'zod-openapi';
import { MEDIA_TYPES } from '@/app/_lib/respond';
import { NARROW_SCOPES } from '@/lib/market/use-case/caller';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { refused } from '../responses';
import { inputsOf, propertiesOf, type JsonSchema } from './inputs';
import type { Route } from './declare';
import { schemaOf, snakeCase } from './shapes';

const BYTES = { type: 'string', contentMediaType: 'application/octet-stream' } as const;

/** Fields that mean the same wherever they stand. */
const MEANINGS: Record<string, string> = {
  for: 'The code of a party that has delegated to yours. The default is your own.',
  basedOn: 'The version that this replaces, 0 for none. Any other is a 409.',
  page: 'Follow `next` instead of counting.',
  q: 'Text to search for.',
  revision: 'A published run of the month. The default is the latest.',
};

/** The schema with the names that are sent. A count may be sent as a decimal string too, as it is given. */
function sentSchema(schema: JsonSchema): JsonSchema {
  const { type, properties, required, items, anyOf, oneOf } = schema;
  const counts = type === 'integer' || type === 'number';
  const choices = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  return {
    ...schema,
    ...(counts && { type: [type, 'string'] as never, const: undefined }),
    ...(counts && choices && { enum: [...choices, ...choices.map(String)] }),
    ...(properties && {
      properties: Object.fromEntries(propertiesOf(schema).map(([name, each]) => [snakeCase(name), sentSchema(each)])),
      required: required?.map(snakeCase),
      additionalProperties: false,
    }),
    ...(items && { items: sentSchema(items as JsonSchema) }),
    ...(anyOf && { anyOf: anyOf.map(sentSchema) }),
    ...(oneOf && { oneOf: oneOf.map(sentSchema) }),
  };
}

function bodyOf(route: Route): ZodOpenApiRequestBodyObject | undefined {
  if (route.file)
    return { required: true, description: 'The file.', content: { 'application/octet-stream': { schema: BYTES } } };
  const fields = inputsOf(route).filter(({ place }) => place === 'body');
  if (fields.length === 0) return undefined;
  const schema = sentSchema({
    type: 'object',
    properties: Object.fromEntries(
      fields.map(({ name, schema }) => [name, { description: MEANINGS[name], ...schema }]),
    ),
    required: fields.filter(({ required }) => required).map(({ name }) => name),
  }) as oas31.SchemaObject;
  const form = { type: 'object', properties: { fields: schema, files: { type: 'array', items: BYTES } } } as const;
  return {
    required: true,
    content: { 'application/json': { schema }, ...(route.form && { 'multipart/form-data': { schema: form } }) },
  };
}

function answerOf({ answer, path }: Route) {
  if (answer === null) return { description: 'Done.' };
  if (answer !== 'file') return { description: 'Done.', content: { 'application/json': { schema: schemaOf(answer) } } };
  const type = MEDIA_TYPES[path.split('/').at(-1) ?? '']?.split(';')[0] ?? '*/*';
  return { description: 'The file.', content: { [type]: {} } };
}

function scopesOf({ useCase: { kind, permission } }: Route): string {
  const narrow = Object.entries(NARROW_SCOPES).filter(([, opens]) => opens === permission);
  return [kind === 'query' ? 'read' : 'write', ...narrow.map(([scope]) => scope)].join('` or `');
}

/** A route of the table, as OpenAPI describes it. */
export function operationOf(route: Route): ZodOpenApiOperationObject {
  const parameters = inputsOf(route).flatMap(({ name, place, required, schema }) =>
    place === 'body'
      ? []
      : {
          name: snakeCase(name),
          in: place,
          required,
          description: MEANINGS[name],
          schema: schema as oas31.SchemaObject,
        },
  );
  const language = { name: 'lang', in: 'query' as const, schema: { type: 'string' as const, enum: [...LOCALES] } };
  return {
    summary: route.summary,
    description: `Needs the scope \`${scopesOf(route)}\`.`,
    parameters: route.answer === 'file' ? [...parameters, language] : parameters,
    requestBody: bodyOf(route),
    responses: { [route.status]: answerOf(route), default: refused },
  };
}
