import { readDocumentBody } from '@/app/_lib/read-document-body';
import { otherMethod, tokenRoute } from '@/app/_lib/respond';
import { submitBidDocument } from '@/lib/market/auctions/submit-bid-document';
import { authorise } from '@/lib/market/use-case/use-case';

export const POST = tokenRoute(async ({ request, caller, query, language: { locale } }) => {
  authorise(caller.actor, submitBidDocument);
  const input = { for: query.for, name: 'bids.xml', bytes: await readDocumentBody(request), locale };
  const { acknowledgement, reasons } = await submitBidDocument(caller, input);
  return new Response(acknowledgement as Uint8Array<ArrayBuffer>, {
    status: reasons.length > 0 ? 400 : 200,
    headers: { 'content-type': 'application/xml' },
  });
});

export { otherMethod as DELETE, otherMethod as GET, otherMethod as PATCH, otherMethod as PUT };
