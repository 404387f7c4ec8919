import { acceptGroupInvitation, declineGroupRequest, withdrawGroupRequest } from '@/lib/market/groups/answer-request';
import { listCascades } from '@/lib/market/groups/cascades';
import { getOwnGroups } from '@/lib/market/groups/own-group';
import { listInvitableParties, proposeGroupChange } from '@/lib/market/groups/propose-change';
import { getGroupRequest, listGroupRequests } from '@/lib/market/groups/read-requests';
import { warnDownstream } from '@/lib/market/groups/warn-downstream';
import { create, get, post } from '../_table/declare';
import {
  day,
  flag,
  id,
  inside,
  instant,
  list,
  maybeDay,
  maybeId,
  maybeNumber,
  maybeText,
  named,
  number,
  oneOf,
  orNull,
  reason,
  text,
  validity,
} from '../_table/shapes';

const lineUp = { leader: maybeText, members: [text] } as const;
const request = {
  id,
  kind: oneOf('form', 'join', 'leave', 'remove', 'leader', 'dissolve'),
  status: oneOf('inviting', 'signing', 'submitted', 'confirmed', 'declined', 'refused', 'withdrawn'),
  groupName: text,
  proposer: text,
  before: lineUp,
  after: lineUp,
  awaited: [text],
  wishedOn: day,
  effectiveOn: maybeDay,
  registrationId: maybeId,
  events: [{ at: instant, kind: text, party: maybeText, byName: maybeText, reason: maybeText }],
} as const;

export const groupRoutes = [
  get(
    '/groups',
    getOwnGroups,
    'The balancing groups that you are or were in',
    inside(
      'groups',
      list({
        id,
        ...named,
        over: flag,
        seats: [{ party: text, partyName: text, leader: flag, ...validity }],
        history: [{ day, kind: text, parties: [text] }],
      }),
    ),
  ),
  get('/group-candidates', listInvitableParties, 'The parties that you can invite', list(named)),
  get('/group-requests', listGroupRequests, 'Requests to form or change a group', list(request)),
  create('/group-requests', proposeGroupChange, 'Propose a group or a change; it is then signed on a screen', { id }),
  get('/group-requests/{id}', getGroupRequest, 'A request, and what stands in its way', {
    ...request,
    prospect: orNull({ day, obstacles: [reason] }),
  }),
  post('/group-requests/{id}/accept', acceptGroupInvitation, 'Accept an invitation'),
  post('/group-requests/{id}/decline', declineGroupRequest, 'Decline a request'),
  post('/group-requests/{id}/withdraw', withdrawGroupRequest, 'Withdraw your request'),
  get(
    '/cascades',
    listCascades,
    'River cascades and their warnings',
    list({
      id,
      name: text,
      ...validity,
      state: text,
      needsAction: flag,
      fee: maybeNumber,
      feeCurrency: text,
      feePeriod: text,
      plants: [{ ...named, party: maybeText }],
      warnings: [
        {
          sender: text,
          recipients: [text],
          startsAt: instant,
          endsAt: instant,
          changeMw: number,
          message: maybeText,
          createdAt: instant,
        },
      ],
    }),
  ),
  create('/cascades/{id}/warnings', warnDownstream, 'Warn the plants downstream of a change in output', {
    recipients: [text],
  }),
];
