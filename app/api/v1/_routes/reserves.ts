import { readDocumentBody } from '@/app/_lib/read-document-body';
import { answerOrder } from '@/lib/market/dispatch/answer-order';
import { getOrderDocument } from '@/lib/market/dispatch/order-documents';
import { getDispatchDesk, getOrder, listOrders } from '@/lib/market/dispatch/read-orders';
import { confirmExecution, confirmReceipt } from '@/lib/market/dispatch/take-steps';
import { makeOffer, withdrawOffer } from '@/lib/market/reserves/change-offers';
import { registerUnit, withdrawUnit } from '@/lib/market/reserves/change-units';
import { downloadEnergyBids, getEnergyBids } from '@/lib/market/reserves/read-bids';
import { listReserveContracts, listReserveOffers, listReserveUnits } from '@/lib/market/reserves/read-reserves';
import { submitEnergyBidFile, submitEnergyBids } from '@/lib/market/reserves/submit-bids';
import { create, files, get, post, put } from '../_table/declare';
import {
  day,
  flag,
  id,
  instant,
  list,
  made,
  maybeInstant,
  maybeNumber,
  maybeText,
  named,
  number,
  oneOf,
  orNull,
  span,
  text,
  validity,
} from '../_table/shapes';

const product = oneOf('fcr', 'afrr', 'mfrr', 'rr');
const direction = oneOf('up', 'down');
const decision = oneOf('pending', 'approved', 'refused', 'withdrawn');
const band = { mw: number, capacityEur: number, energy: { kind: oneOf('fixed', 'factor'), value: number } };
const terms = { product, ...validity, up: band, down: band, units: [text] } as const;
const unit = {
  id,
  name: text,
  eic: maybeText,
  products: [product],
  minMw: number,
  maxMw: number,
  rampMwMin: { up: number, down: number },
} as const;
const bids = [{ name: text, product, direction, points: [{ ...span, mw: number, priceEur: number }] }] as const;
const order = {
  id,
  protocol: text,
  contract: { id, reference: text, product },
  status: text,
  turn: maybeText,
  dueAt: maybeInstant,
  late: flag,
  direction,
  ...span,
  mw: number,
  acceptedMw: maybeNumber,
  mwh: number,
  bidName: maybeText,
  note: maybeText,
  delivery: [{ ...span, mw: number }],
  steps: [
    {
      id: number,
      kind: text,
      at: instant,
      byName: maybeText,
      mw: maybeNumber,
      cause: maybeText,
      text: maybeText,
      receipts: [{ side: text, at: maybeInstant }],
    },
  ],
} as const;

export const reserveRoutes = [
  get(
    '/reserve-units',
    listReserveUnits,
    'Your units',
    list({ ...unit, party: named, status: decision, reasons: maybeText }),
  ),
  create('/reserve-units', registerUnit, 'Register a unit', { id }),
  post('/reserve-units/{id}/withdraw', withdrawUnit, 'Withdraw a unit'),
  get(
    '/reserve-offers',
    listReserveOffers,
    'Your offers of reserve',
    list({
      id,
      party: named,
      ...terms,
      status: decision,
      answerBy: day,
      reference: maybeText,
      note: maybeText,
      reasons: maybeText,
      createdAt: instant,
    }),
  ),
  create('/reserve-offers', makeOffer, 'Offer reserve', { id, answerBy: day }),
  post('/reserve-offers/{id}/withdraw', withdrawOffer, 'Withdraw an offer'),
  get(
    '/reserve-contracts',
    listReserveContracts,
    'Reserve contracts',
    list({ id, reference: text, requester: named, provider: named, ...terms }),
  ),

  get('/energy-bids/{day}', getEnergyBids, 'Your balancing energy bids for a day', {
    day,
    takesBids: flag,
    opensAt: instant,
    leadMinutes: number,
    limits: [{ product, direction, mw: number }],
    sheet: orNull({ version: number, ...made, bids }),
  }),
  put('/energy-bids/{day}', submitEnergyBids, 'Replace a day’s energy bids', { version: number, bids }),
  put(
    '/energy-bids/{day}/file',
    submitEnergyBidFile,
    'Replace a day’s energy bids with a table or a reserve bid document',
    { version: number, bids },
    { file: ({ request }) => readDocumentBody(request) },
  ),
  ...files('/energy-bids/{day}', downloadEnergyBids, 'format', {
    xml: 'The bids as a reserve bid document',
    csv: 'The bids as CSV',
    xlsx: 'The bids as a workbook',
  }),

  get('/dispatch', getDispatchDesk, 'Orders that are running or wait for a step', {
    runningMw: { up: number, down: number },
    orders: [order],
  }),
  get('/orders', listOrders, 'A month’s activation orders', list(order)),
  get('/orders/{id}', getOrder, 'An order, its deadlines and the units that can serve it', {
    order,
    deadlines: { request: instant, answer: instant },
    units: [unit],
    related: [{ id, protocol: text }],
  }),
  post('/orders/{id}/receipt', confirmReceipt, 'Confirm that you received an order’s steps'),
  post('/orders/{id}/answer', answerOrder, 'Accept an order, in whole or in part, or refuse it'),
  post('/orders/{id}/execution', confirmExecution, 'Confirm that an order was carried out'),
  ...files('/orders/{id}/documents', getOrderDocument, 'document', {
    pdf: 'The order’s form',
    xml: 'The order as an activation document',
    answer: 'The answer as an activation document',
  }),
];
