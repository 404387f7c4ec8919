import { publicRoute, tokenRoute } from '@/app/_lib/respond';
import { denied } from '@/lib/market/use-case/refusal';
import { dispatch } from '../_table/dispatch';

/** Serves the table of routes. Any other address is a problem document, and without a token does not say whether it exists. */
async function serve(request: Request, context: { params: Promise<{ path?: string[] }> }): Promise<Response> {
  const { path = [] } = await context.params;
  const isPublic = path[0] === 'public' && path.length > 1;
  const handle = isPublic
    ? publicRoute(() => Promise.reject(denied('notFound')))
    : tokenRoute((call) => dispatch(call, path));
  return handle(request, context);
}

export { serve as DELETE, serve as GET, serve as PATCH, serve as POST, serve as PUT };
