import { returnRights, takeBackReturn } from '@/lib/market/rights/change-returns';
import { acceptTransfer, declineTransfer, offerTransfer, withdrawTransfer } from '@/lib/market/rights/change-transfers';
import { listBoardNotices, postBoardNotice, removeBoardNotice } from '@/lib/market/rights/notice-board';
import { listCurtailments, listReceivers, listReturns, listTransfers } from '@/lib/market/rights/read-dealings';
import { getPortfolio, getRightsDay } from '@/lib/market/rights/read-rights';
import { create, get, post, remove } from '../_table/declare';
import {
  day,
  flag,
  id,
  inside,
  instant,
  list,
  made,
  maybeInstant,
  maybeNumber,
  maybeText,
  month,
  named,
  number,
  oneOf,
  orNull,
  span,
  text,
} from '../_table/shapes';

const way = { border: text, flow: oneOf('import', 'export'), direction: text };
const range = { leastMw: number, mostMw: number };
const hourly = [number] as const;
const refund = { cutMwh: number, refundEur: number };

const noticeBoard = list({
  id,
  ...way,
  side: oneOf('sell', 'buy'),
  party: named,
  firstDay: day,
  lastDay: day,
  mw: number,
  priceEur: maybeNumber,
  contact: text,
  own: flag,
  createdAt: instant,
});
const curtailmentList = list({
  id,
  ...way,
  ...span,
  limitMw: number,
  reason: text,
  ...refund,
  parties: [{ party: named, ...refund }],
  createdAt: instant,
});
const lotList = list({
  reference: text,
  party: named,
  ...way,
  horizon: text,
  ...span,
  ...range,
  mwh: number,
  leastPriceEur: number,
  mostPriceEur: number,
  tradable: orNull({ ...span, ...range }),
  returnMonths: [month],
});

export const rightRoutes = [
  get(
    '/rights/lots',
    getPortfolio,
    'A month’s rights by auction, with what can be transferred or returned',
    inside('lots', lotList),
  ),
  get('/rights/days/{day}', getRightsDay, 'A day’s rights and nominations in MW, hour by hour', {
    day,
    directions: [
      {
        ...way,
        held: hourly,
        nominated: hourly,
        moves: { granted: hourly, transferred: hourly, returned: hourly, curtailed: hourly, released: hourly },
      },
    ],
  }),
  get(
    '/rights/curtailments',
    listCurtailments,
    'Curtailments and their refunds',
    inside('curtailments', curtailmentList),
  ),

  get('/rights/receivers', listReceivers, 'The parties that can receive a transfer', list(named)),
  get(
    '/rights/transfers',
    listTransfers,
    'Transfers sent and received',
    list({
      id,
      status: oneOf('offered', 'accepted', 'declined', 'withdrawn', 'expired'),
      sender: named,
      receiver: named,
      reference: text,
      ...way,
      ...span,
      mw: number,
      note: maybeText,
      deadline: instant,
      ...made,
      decidedAt: maybeInstant,
    }),
  ),
  create('/rights/transfers', offerTransfer, 'Offer rights to another party', { id }),
  post('/rights/transfers/{id}/accept', acceptTransfer, 'Accept a transfer'),
  post('/rights/transfers/{id}/decline', declineTransfer, 'Decline a transfer'),
  post('/rights/transfers/{id}/withdraw', withdrawTransfer, 'Withdraw your offer'),

  get(
    '/rights/returns',
    listReturns,
    'Rights returned for resale',
    list({
      id,
      status: oneOf('waiting', 'onOffer', 'resold', 'restored'),
      party: named,
      reference: text,
      ...way,
      ...span,
      mw: number,
      priceEur: maybeNumber,
      earnedEur: maybeNumber,
      ...made,
    }),
  ),
  create('/rights/returns', returnRights, 'Return yearly rights to a monthly auction', { id }),
  remove('/rights/returns/{id}', takeBackReturn, 'Take back a return'),

  get(
    '/rights/notices',
    listBoardNotices,
    'The notice board of capacity wanted and offered',
    inside('notices', noticeBoard),
  ),
  create('/rights/notices', postBoardNotice, 'Post a notice', { id }),
  remove('/rights/notices/{id}', removeBoardNotice, 'Remove your notice'),
];
