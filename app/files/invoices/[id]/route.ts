import { browserRoute } from '@/app/_lib/respond';
import { readAttachment } from '@/app/_registrations/read-attachment';
import { recordPartyInvoice, submitNeighbourInvoice, submitPartyInvoice } from '@/lib/market/billing/party-invoice';
import { authorise, userOf } from '@/lib/market/use-case/use-case';

export const POST = browserRoute<'id'>(async ({ request, caller, params: { id }, query }) => {
  const { party, operator } = userOf(caller);
  const receive = party ? submitPartyInvoice : operator ? submitNeighbourInvoice : recordPartyInvoice;
  authorise(caller.actor, receive);
  const { name = '', number = '', issuedOn = '', total = '', nivf } = query;
  const sent = { id, name, number, issuedOn, total, nivf, bytes: await readAttachment(request) };
  return Response.json(await receive(caller, sent), { status: 201 });
});
