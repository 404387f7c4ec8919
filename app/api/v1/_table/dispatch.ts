import { download, type RouteCall } from '@/app/_lib/respond';
import { denied, isRefusal, Refusal, type Reason } from '@/lib/market/use-case/refusal';
import { authorise } from '@/lib/market/use-case/use-case';
import { ROUTES } from '../_routes';
import { inputsOf } from './inputs';
import { readInput } from './read-input';
import type { Route } from './declare';
import { snakeCase, write } from './shapes';

const isParameter = (part: string): boolean => part.startsWith('{');

/** Where two paths fit an address, the one that names a part goes before the one that takes anything there. */
const PATHS = [...new Set(ROUTES.map(({ path }) => path))]
  .map((path) => ({ path, parts: path.split('/').slice(1) }))
  .sort((one, other) => one.parts.filter(isParameter).length - other.parts.filter(isParameter).length);

function match(sent: string[]) {
  const found = PATHS.find(
    ({ parts }) => parts.length === sent.length && parts.every((part, at) => isParameter(part) || part === sent[at]),
  );
  if (!found) throw denied('notFound');
  const params = found.parts.flatMap((part, at) => (isParameter(part) ? [[part.slice(1, -1), sent[at]]] : []));
  return { routes: ROUTES.filter(({ path }) => path === found.path), params: Object.fromEntries(params) };
}

/** A field is named as it was sent. A file's column keeps its own heading. */
function withSentName(route: Route, reason: Reason): Reason {
  const isInput = inputsOf(route).some(({ name }) => name === reason.field?.split('.')[0]);
  return isInput && reason.field ? { ...reason, field: snakeCase(reason.field) } : reason;
}

/** Answers any route of the table. The caller's right is checked before the id or the body is looked at. */
export async function dispatch(call: RouteCall<never>, path: string[]): Promise<Response> {
  const { request, caller, language, headers } = call;
  const { routes, params } = match(path);
  const route = routes.find(({ method }) => method === (request.method === 'HEAD' ? 'GET' : request.method));
  if (!route) {
    headers.set('allow', routes.map(({ method }) => method).join(', '));
    throw denied('notAllowed');
  }
  authorise(caller.actor, route.useCase);
  try {
    const result = await route.useCase(caller, (await readInput(route, call, params)) as never);
    if (route.answer === null) return new Response(null, { status: route.status });
    if (route.answer === 'file') return download(result as Parameters<typeof download>[0]);
    const answer = write(route.answer, result, { language, url: new URL(request.url) });
    return Response.json(answer, { status: route.status });
  } catch (error) {
    if (!isRefusal(error)) throw error;
    throw new Refusal(
      error.kind,
      error.reasons.map((reason) => withSentName(route, reason)),
    );
  }
}
