import { openApiDocument } from '@/app/api/v1/_table/document';
import { choicesOf, propertiesOf, type JsonSchema } from '@/app/api/v1/_table/inputs';

export interface FieldRow {
  name: string;
  type: string;
  required?: boolean;
  note?: string;
}

interface Payload {
  description?: string;
  content?: Record<string, { schema?: JsonSchema }>;
}

interface Described {
  operationId: string;
  tags: string[];
  summary: string;
  description?: string;
  parameters: { name: string; in: string; required?: boolean; description?: string; schema: JsonSchema }[];
  requestBody?: Payload;
  responses: Record<string, Payload>;
}

function typeOf(schema: JsonSchema): string {
  const names = choicesOf(schema).flatMap((choice) => {
    const values = choice.enum ?? (choice.const === undefined ? undefined : [choice.const]);
    if (values) return values.map(String);
    if (choice.type === 'array') return `list of ${typeOf((choice.items ?? {}) as JsonSchema)}`;
    return [choice.type ?? 'any'].flat().map((type) => (type === 'string' && schema.format) || choice.format || type);
  });
  return [...new Set(names)].join(' | ');
}

/** Every field at any depth, named by its path. */
function rowsOf(schema: JsonSchema, prefix: string, marksRequired: boolean): FieldRow[] {
  return choicesOf(schema).flatMap((choice) => {
    if (choice.items) return rowsOf(choice.items as JsonSchema, `${prefix}[]`, marksRequired);
    return propertiesOf(choice).flatMap(([key, field]) => {
      const name = prefix ? `${prefix}.${key}` : key;
      const required = marksRequired && choice.required?.includes(key);
      return [{ name, type: typeOf(field), required, note: field.description }, ...rowsOf(field, name, marksRequired)];
    });
  });
}

const payloadOf = ({ description, content = {} }: Payload, marksRequired: boolean) => ({
  note: [description, Object.keys(content).join(', ')].filter(Boolean).join(' · '),
  rows: rowsOf(content['application/json']?.schema ?? {}, '', marksRequired),
});

/** A subject's operations, read from the document that machines get. */
export const operationsOf = (subject: string) =>
  Object.entries(openApiDocument().paths as Record<string, Record<string, Described>>).flatMap(([path, methods]) =>
    Object.entries(methods)
      .filter(([, { tags }]) => tags.includes(subject))
      .map(([method, { operationId, summary, description, parameters, requestBody, responses }]) => ({
        ...{ id: operationId, method: method.toUpperCase(), path, summary, description },
        parameters: parameters.map(({ name, required, description, schema }): FieldRow => ({
          name,
          required,
          type: typeOf(schema),
          note: description ?? schema.description,
        })),
        body: requestBody && payloadOf(requestBody, true),
        answers: Object.entries(responses)
          .filter(([status]) => status !== '429' && status !== 'default')
          .map(([status, payload]) => ({ status, ...payloadOf(payload, false) })),
      })),
  );

export type Operation = ReturnType<typeof operationsOf>[number];
