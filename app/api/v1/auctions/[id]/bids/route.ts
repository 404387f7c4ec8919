import { readDocumentBody } from '@/app/_lib/read-document-body';
import { otherMethod, tokenRoute } from '@/app/_lib/respond';
import { getOwnBids } from '@/lib/market/auctions/own-bids';
import { submitBids, withdrawBids } from '@/lib/market/auctions/submit-bids';
import { isRefusal, Refusal } from '@/lib/market/use-case/refusal';
import { authorise } from '@/lib/market/use-case/use-case';
import { acceptedJson, ownBidsJson } from '../../schemas';
import { refuseStrays } from '../../../strays';

type Input = Parameters<typeof submitBids>[1];

/** The use case checks what is in it. A parser's own error would quote the bids into the log. */
function bodyOf(bytes: Uint8Array): Pick<Input, 'bids' | 'basedOn'> {
  try {
    const { bids, based_on: basedOn, ...rest } = JSON.parse(new TextDecoder().decode(bytes));
    refuseStrays(rest, []);
    return { bids, basedOn };
  } catch (error) {
    throw isRefusal(error) ? error : new Refusal('invalid', [{ code: 'auctions.refusal.notJson' }]);
  }
}

export const GET = tokenRoute<'id'>(async ({ caller, params, query }) =>
  Response.json(ownBidsJson(await getOwnBids(caller, { ...params, for: query.for }))),
);

export const PUT = tokenRoute<'id'>(async ({ request, caller, params, query }) => {
  authorise(caller.actor, submitBids);
  refuseStrays(query, ['for', 'lang']);
  const body = bodyOf(await readDocumentBody(request));
  return Response.json(acceptedJson(await submitBids(caller, { ...body, ...params, for: query.for })));
});

export const DELETE = tokenRoute<'id'>(async ({ caller, params, query }) => {
  authorise(caller.actor, withdrawBids);
  refuseStrays(query, ['for', 'lang']);
  return Response.json(acceptedJson(await withdrawBids(caller, { ...params, for: query.for })));
});

export { otherMethod as PATCH, otherMethod as POST };
