import { listDelegations } from '@/lib/market/access/list-delegations';
import { getColleague, listColleagues } from '@/lib/market/access/list-users';
import {
  getMailPreferences,
  listNotices,
  markNoticesRead,
  openNotice,
  setMailPreferences,
} from '@/lib/market/notices/inbox';
import { inWords } from '@/lib/market/notices/wording';
import { get, post, put } from '../_table/declare';
import {
  day,
  derived,
  flag,
  id,
  instant,
  list,
  maybeInstant,
  maybeText,
  named,
  number,
  oneOf,
  text,
} from '../_table/shapes';

const user = {
  id,
  name: text,
  email: text,
  role: text,
  status: oneOf('active', 'invited', 'disabled'),
  hasSecondFactor: flag,
  lastSignInAt: maybeInstant,
};
const delegation = {
  id,
  grantor: named,
  grantee: named,
  mandate: oneOf('nominate', 'bid'),
  status: text,
  validFrom: day,
  validTo: day,
};
const message = derived({ title: text, body: maybeText }, inWords);

export const accountRoutes = [
  get(
    '/notices',
    listNotices,
    'Your inbox, newest first',
    list({ id, sequence: number, topic: text, wording: message, href: maybeText, unread: flag, createdAt: instant }),
  ),
  post('/notices/read', markNoticesRead, 'Mark all notices read, up to a `sequence`'),
  post('/notices/{id}/read', openNotice, 'Mark one notice read'),
  get('/mail-preferences', getMailPreferences, 'Which notices you also get by mail', {
    email: text,
    locale: text,
    mutedTopics: [text],
  }),
  put(
    '/mail-preferences',
    setMailPreferences,
    'Choose the language and the topics of your mail; a topic left out is muted',
  ),
  get('/users', listColleagues, 'Your company’s users', list(user)),
  get('/users/{user_id}', getColleague, 'One of your company’s users', {
    ...user,
    createdAt: instant,
    linkExpiresAt: maybeInstant,
  }),
  get('/delegations', listDelegations, 'Delegations given and received', {
    given: [delegation],
    received: [delegation],
  }),
];
