import { actorOfToken } from '@/lib/market/access/actors';
import { utcText } from '@/lib/engine/time/market-time';
import { ANONYMOUS, type Caller } from '@/lib/market/use-case/caller';
import {
  denied,
  describeReason,
  isRefusal,
  Refusal,
  type Reason,
  type RefusalKind,
} from '@/lib/market/use-case/refusal';
import { countRequest, REQUEST_LIMIT } from '@/lib/platform/access/request-limit';
import { isLocale, preferredLocale } from '@/lib/platform/i18n/locale';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { language as languageOf, type Language } from '@/lib/platform/i18n/translator';
import { isForeignChange } from '@/lib/platform/runtime/browser-guards';
import { log } from '@/lib/platform/runtime/log';
import { getCaller } from './caller';
import { releaseBody } from './held-bodies';
import { getPortal } from './portal';

const STATUS: Record<RefusalKind | 'fault', [status: number, title: string]> = {
  invalid: [400, 'Bad Request'],
  unauthenticated: [401, 'Unauthorized'],
  forbidden: [403, 'Forbidden'],
  notFound: [404, 'Not Found'],
  notAllowed: [405, 'Method Not Allowed'],
  conflict: [409, 'Conflict'],
  tooLarge: [413, 'Content Too Large'],
  tooOften: [429, 'Too Many Requests'],
  fault: [500, 'Internal Server Error'],
};

export const reasonJson = (reason: Reason, language: Language) => ({
  code: reason.code,
  field: reason.field,
  row: reason.row?.toString(),
  periods: reason.periods?.map((start) => utcText(start)),
  detail: describeReason(reason, language),
});

/** RFC 9457. */
function problem(kind: keyof typeof STATUS, reasons: Reason[], language: Language): Response {
  const [status, title] = STATUS[kind];
  const errors = reasons.map((reason) => reasonJson(reason, language));
  const detail = errors.map((error) => (error.field ? `${error.field}: ${error.detail}` : error.detail)).join(' ');
  const headers = {
    'content-type': 'application/problem+json',
    ...(status === 401 && { 'www-authenticate': 'Bearer' }),
  };
  return new Response(JSON.stringify({ type: 'about:blank', title, status, detail, errors }), { status, headers });
}

export interface RouteCall<Param extends string> {
  request: Request;
  caller: Caller;
  language: Language;
  params: Record<Param, string>;
  query: Record<string, string | undefined>;
  /** Added to the answer, also to a refusal. */
  headers: Headers;
}

type Handler<Param extends string> = (call: RouteCall<Param>) => Promise<Response>;

function route<Param extends string>(
  identify: (request: Request, headers: Headers) => Promise<Caller>,
  usualLanguage: (request: Request) => Promise<Language>,
  handle: Handler<Param>,
) {
  return async (request: Request, context: { params: Promise<Record<Param, string>> }): Promise<Response> => {
    const query = Object.fromEntries(new URL(request.url).searchParams);
    const language = isLocale(query.lang) ? languageOf(query.lang) : await usualLanguage(request);
    const headers = new Headers();
    let response: Response;
    try {
      const caller = await identify(request, headers);
      response = await handle({ request, caller, language, params: await context.params, query, headers });
      if (caller.idempotency?.replayed) headers.set('idempotent-replayed', 'true');
    } catch (error) {
      if (!isRefusal(error)) log.error({ err: error }, 'A route met a fault');
      response = isRefusal(error)
        ? problem(error.kind, error.reasons, language)
        : problem('fault', [{ code: 'common.refusal.fault' }], language);
    } finally {
      releaseBody(request);
    }
    headers.forEach((value, name) => response.headers.set(name, value));
    if (!response.headers.has('cache-control')) response.headers.set('cache-control', 'no-store');
    return response;
  };
}

const machineLanguage = async (request: Request): Promise<Language> =>
  languageOf(preferredLocale(request.headers.get('accept-language'), 'en'));

/** Only a user is told what is left: an answer to the public may be kept in a shared cache. */
async function limitRate({ portal, actor }: Caller, request: Request, headers: Headers): Promise<void> {
  const sender = actor.kind === 'user' ? actor.id : (request.headers.get('x-forwarded-for') ?? 'unknown');
  const { remaining, resetSeconds } = await countRequest(portal.database.sql, sender);
  if (actor.kind === 'user') {
    headers.set('ratelimit-limit', String(REQUEST_LIMIT.requests));
    headers.set('ratelimit-remaining', String(Math.max(0, remaining)));
    headers.set('ratelimit-reset', String(resetSeconds));
  }
  if (remaining >= 0) return;
  headers.set('retry-after', String(resetSeconds));
  throw new Refusal('tooOften', [{ code: 'api.refusal.tooOften', values: { ...REQUEST_LIMIT, wait: resetSeconds } }]);
}

function idempotencyOf(request: Request, userId: string): Caller['idempotency'] {
  const key = request.headers.get('idempotency-key');
  if (key === null) return undefined;
  if (!/^[!-~]{1,255}$/.test(key))
    throw new Refusal('invalid', [{ code: 'api.refusal.badKey', field: 'Idempotency-Key' }]);
  return { userId, key, request: `${request.method} ${new URL(request.url).pathname}` };
}

async function anonymousCaller(request: Request, headers: Headers): Promise<Caller> {
  headers.set('access-control-allow-origin', '*');
  headers.set('access-control-expose-headers', 'etag, retry-after');
  const caller = { portal: await getPortal(), actor: ANONYMOUS };
  await limitRate(caller, request, headers);
  return caller;
}

async function bearerCaller(request: Request, headers: Headers): Promise<Caller> {
  const portal = await getPortal();
  const secret = /^Bearer +(\S{1,200})$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  const actor = secret ? await actorOfToken(portal, secret) : ANONYMOUS;
  await limitRate({ portal, actor }, request, headers);
  if (actor.kind !== 'user') throw denied('unauthenticated');
  if (['GET', 'HEAD'].includes(request.method)) return { portal, actor };
  if (actor.role === 'regulator') throw denied('forbidden');
  return { portal, actor, idempotency: idempotencyOf(request, actor.id) };
}

/** The server has checked the origin already, unless the route lies under `/api`. */
async function browserCaller({ method, headers }: Request): Promise<Caller> {
  if (isForeignChange(method, (name) => headers.get(name))) throw denied('forbidden');
  return getCaller();
}

/** A route of `/api/v1`. It takes a bearer token, and never a cookie. */
export const tokenRoute = <Param extends string = never>(handle: Handler<Param>) =>
  route(bearerCaller, machineLanguage, handle);

/** Next's own 405 would answer before the token is looked at, and is no problem document. */
export const otherMethod = tokenRoute(() => Promise.reject(denied('notAllowed')));

export const publicRoute = <Param extends string = never>(handle: Handler<Param>) =>
  route(anonymousCaller, machineLanguage, handle);

/** A download or an upload of a signed-in browser. */
export const browserRoute = <Param extends string = never>(handle: Handler<Param>) =>
  route<Param>(browserCaller, getLanguage, async (call) => {
    if (call.request.method === 'POST') await limitRate(call.caller, call.request, call.headers);
    return handle(call);
  });

export const MEDIA_TYPES: Record<string, string> = {
  pdf: 'application/pdf',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
  csv: 'text/csv; charset=utf-8',
  xml: 'application/xml',
  zip: 'application/zip',
};

/** What names a folder, cannot be encoded, or turns the text round so that `fdp.exe` reads `exe.pdf`. */
const NOT_IN_A_FILE_NAME = /[/\\\p{Cc}\p{Cs}\p{Bidi_Control}]/gu;

/** Always an attachment. A file that a user sent has no `format`, and is never given a type that a browser would run. */
export function download({ name, bytes, format }: { name: string; bytes: Uint8Array; format?: string }): Response {
  const safe = name.replace(NOT_IN_A_FILE_NAME, '_');
  const plain = safe.replace(/[^\w.-]/g, '_');
  const encoded = encodeURIComponent(safe).replace(/['()*]/g, (char) => `%${char.charCodeAt(0).toString(16)}`);
  return new Response(bytes as Uint8Array<ArrayBuffer>, {
    headers: {
      'content-type': MEDIA_TYPES[format ?? ''] ?? 'application/octet-stream',
      'content-disposition': `attachment; filename="${plain}"; filename*=UTF-8''${encoded}`,
    },
  });
}
