import { readBody } from '@/app/_lib/read-document-body';
import type { RouteCall } from '@/app/_lib/respond';
import { MIB } from '@/lib/formats/limits';
import { parseFields } from '@/lib/market/use-case/fields';
import { Refusal, refuseIfAny, type Reason } from '@/lib/market/use-case/refusal';
import { choicesOf, inputsOf, propertiesOf, takesLanguage, type InputField, type JsonSchema } from './inputs';
import type { Route } from './declare';
import { snakeCase } from './shapes';

export const MAX_JSON_MIB = 2;
const MAX_REASONS = 100;

type Values = Record<string, unknown>;

const isObject = (value: unknown): value is Values =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

async function readJson(request: Request): Promise<Values> {
  const tooLarge = () =>
    new Refusal('tooLarge', [{ code: 'api.refusal.bodyTooLarge', values: { limit: MAX_JSON_MIB } }]);
  const bytes = await readBody(request, MAX_JSON_MIB * MIB, tooLarge);
  if (bytes.length === 0) return {};
  try {
    const value: unknown = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    if (isObject(value)) return value;
  } catch {
    // The parser's own error would quote the body, which may hold sealed bids.
  }
  throw new Refusal('invalid', [{ code: 'api.refusal.notJson' }]);
}

/** A value as the use case takes it: its own names for fields, and a number where it counts. */
function convert(schema: JsonSchema, value: unknown, at: string, reasons: Reason[]): unknown {
  const choices = choicesOf(schema);
  const takes = (...types: string[]) =>
    choices.find(({ type }) => [type].flat().some((is) => types.includes(is ?? '')));
  if (Array.isArray(value)) {
    const item = takes('array')?.items as JsonSchema | undefined;
    return item ? value.map((each, index) => convert(item, each, `${at}.${index}`, reasons)) : value;
  }
  if (isObject(value)) {
    const object = choices.find(({ properties }) => properties);
    return object ? convertFields(propertiesOf(object), value, `${at}.`, reasons) : value;
  }
  const counts = takes('number', 'integer');
  if (typeof value === 'number' && !counts && takes('string')) reasons.push({ code: 'api.refusal.notText', field: at });
  const isNumeral = typeof value === 'string' && /^-?\d{1,15}(\.\d{1,15})?$/.test(value);
  return isNumeral && counts && !takes('string') ? Number(value) : value;
}

/** A misspelt field is refused: left out in silence, it would change something else than was meant. */
function convertFields(known: [string, JsonSchema][], values: Values, prefix: string, reasons: Reason[]): Values {
  const converted: Values = {};
  for (const [sent, value] of Object.entries(values)) {
    const [name, schema] = known.find(([each]) => snakeCase(each) === sent) ?? [];
    if (name && schema) converted[name] = convert(schema, value, prefix + sent, reasons);
    else reasons.push({ code: 'api.refusal.unknownField', field: prefix + sent.slice(0, 60) });
  }
  return converted;
}

async function readFields({ form }: Route, request: Request): Promise<{ values: Values; files?: unknown }> {
  if (!form || !request.headers.get('content-type')?.startsWith('multipart/'))
    return { values: await readJson(request) };
  const { files, ...values } = (await form(request)) as Values;
  return { values, files };
}

/** The use case's input, from the path, the query and the body. The use case checks the values. */
export async function readInput(route: Route, call: RouteCall<never>, params: Values): Promise<Values> {
  const { request, query, language } = call;
  const fields = inputsOf(route);
  const reasons: Reason[] = [];
  const placed = (place: InputField['place']) => fields.filter((each) => each.place === place);
  function from(place: InputField['place'], values: Values): Values {
    const known = placed(place).map(({ name, schema }): [string, JsonSchema] => [name, schema]);
    return convertFields(known, values, '', reasons);
  }

  // A read passes over a parameter that it does not know, as the routes with a file of their own do.
  // Not so `for`: the caller's own data would be taken for another party's.
  const counts = (sent: string) =>
    route.method === 'GET' && sent !== 'for'
      ? placed('query').some(({ name }) => snakeCase(name) === sent)
      : sent !== 'lang';
  const body = route.method === 'GET' || route.file ? { values: {} } : await readFields(route, request);
  const input = {
    ...from('query', Object.fromEntries(Object.entries(query).filter(([sent]) => counts(sent)))),
    ...from('body', body.values),
    ...from('path', params),
  };
  for (const { name, strict } of fields) {
    const against = strict && name in input ? (parseFields(strict, input[name]).reasons ?? []) : [];
    reasons.push(...against.map((reason) => ({ ...reason, field: name })));
  }
  refuseIfAny(reasons.slice(0, MAX_REASONS));
  return {
    ...input,
    ...('files' in body && { files: body.files }),
    ...(takesLanguage(route) && { locale: language.locale }),
    ...(route.file && { bytes: await route.file(call) }),
    ...route.fixed,
  };
}
