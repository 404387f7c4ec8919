import { publicRoute, tokenRoute } from '@/app/_lib/respond';
import { denied } from '@/lib/market/use-case/refusal';

const nothingHere = (): Promise<Response> => Promise.reject(denied('notFound'));

/** Any other address is a problem document too, and without a token does not say whether it exists. */
function unknown(request: Request, context: { params: Promise<object> }): Promise<Response> {
  const isPublic = new URL(request.url).pathname.startsWith('/api/v1/public/');
  return (isPublic ? publicRoute : tokenRoute)(nothingHere)(request, context);
}

export { unknown as DELETE, unknown as GET, unknown as PATCH, unknown as POST, unknown as PUT };
