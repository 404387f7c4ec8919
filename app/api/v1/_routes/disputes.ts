import { readSending } from '@/app/_disputes/read-sending';
import { getDisputeForm } from '@/lib/market/disputes/dispute-form';
import { openDispute, previewDispute } from '@/lib/market/disputes/open-dispute';
import { downloadDisputeFile, getDispute, getStatementReview, listDisputes } from '@/lib/market/disputes/read-disputes';
import { withdrawDispute, writeInDispute } from '@/lib/market/disputes/thread';
import { create, file, get, post } from '../_table/declare';
import {
  day,
  flag,
  id,
  instant,
  list,
  maybeId,
  maybeInstant,
  maybeText,
  month,
  named,
  number,
  oneOf,
  orNull,
  reason,
  text,
} from '../_table/shapes';
import { settled } from './statements';

const item = oneOf('injection', 'withdrawal', 'bought', 'sold', 'up', 'down', 'price');
const dispute = {
  id,
  number,
  statementId: id,
  party: named,
  month,
  status: oneOf('open', 'upheld', 'partlyUpheld', 'rejected', 'withdrawn'),
  effectEur: number,
  openedAt: instant,
  openedByName: text,
  closedAt: maybeInstant,
};
const listed = { ...dispute, waitsFor: orNull(oneOf('party', 'staff')) };
const effect = {
  netBefore: number,
  netAfter: number,
  effectEur: number,
  periods: [{ start: instant, minutes: number, before: settled, after: settled }],
} as const;
const evidence = [{ id, name: text, size: number }] as const;

export const disputeRoutes = [
  get('/statements/{id}/review', getStatementReview, 'Until when a statement can be disputed, and its disputes', {
    until: day,
    closed: orNull(reason),
    successorId: maybeId,
    disputes: [listed],
  }),
  get(
    '/statements/{id}/disputable',
    getDisputeForm,
    'The items and subjects that a claim can name',
    { targets: [{ item, subject: text, name: text }] },
    { fixed: { periods: [], targets: [] } },
  ),
  post('/dispute-previews', previewDispute, 'What some claims would change; nothing is stored', effect),
  get('/disputes', listDisputes, 'Disputes', list(listed)),
  create('/disputes', openDispute, 'Dispute a statement', { id, number, effectEur: number }, { form: readSending }),
  get('/disputes/{id}', getDispute, 'A dispute with its claims, messages and decision', {
    ...dispute,
    reason: text,
    claims: [{ start: instant, minutes: number, item, subject: text, stated: number, value: number }],
    effect,
    files: evidence,
    messages: [{ at: instant, byName: text, fromStaff: flag, text, files: evidence }],
    decision: maybeText,
    correctedStatementId: maybeId,
  }),
  create('/disputes/{id}/messages', writeInDispute, 'Write in a dispute', { id }, { form: readSending }),
  post('/disputes/{id}/withdraw', withdrawDispute, 'Withdraw a dispute'),
  file('/dispute-files/{id}', downloadDisputeFile, 'A file of evidence'),
];
