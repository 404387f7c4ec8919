import { z } from 'zod';
import type { ZodOpenApiPathsObject } from 'zod-openapi';
import {
  acceptedBids,
  auctionItem,
  auctionList,
  auctionsQuery,
  bidsBody,
  forQuery,
  ownBids,
} from '../auctions/schemas';
import { json, refused } from '../responses';
import { unchanged } from './public';

const path = z.object({ id: z.uuid() });
const own = { path, query: forQuery };
const file = (description: string, type: string) => ({ description, content: { [type]: { schema: z.string() } } });

export const auctionPaths: ZodOpenApiPathsObject = {
  '/api/v1/public/auctions': {
    get: {
      summary: 'Capacity auctions and their results',
      security: [],
      requestParams: { query: auctionsQuery },
      responses: {
        ...json('The latest gate first. `status` is `cleared` once the result is out.', auctionList),
        ...unchanged,
      },
    },
  },
  '/api/v1/public/auctions/{id}': {
    get: {
      summary: 'One auction',
      security: [],
      requestParams: { path },
      responses: { ...json('Its specification and result.', auctionItem), ...unchanged },
    },
  },
  '/api/v1/public/auctions/{id}/inputs': {
    get: {
      summary: 'A cleared auction’s masked bids, as the folder that `ost-portal calc auction` takes',
      security: [],
      requestParams: { path },
      responses: {
        200: file('With `result.json`; for an hourly auction, a folder for each hour.', 'application/zip'),
        ...unchanged,
        default: refused,
      },
    },
  },
  '/api/v1/auctions/{id}/bids': {
    get: {
      summary: 'The party’s bids, and what became of them',
      requestParams: own,
      responses: json('Those of its last receipt.', ownBids),
    },
    put: {
      summary: 'Replace the party’s bids',
      requestParams: own,
      requestBody: { content: { 'application/json': { schema: bidsBody } } },
      responses: json('The receipt. After a refusal the earlier bids stand.', acceptedBids),
    },
    delete: { summary: 'Withdraw the party’s bids', requestParams: own, responses: json('The receipt.', acceptedBids) },
  },
  '/api/v1/auctions/{id}/allocation': {
    get: {
      summary: 'The party’s allocation result document',
      requestParams: own,
      responses: { 200: file('An AllocationResult_MarketDocument 7.2.', 'application/xml'), default: refused },
    },
  },
  '/api/v1/bids': {
    post: {
      summary: 'Send an ENTSO-E bid document',
      requestParams: { query: forQuery },
      requestBody: file('A Bid_MarketDocument 7.x, for one or more auctions.', 'application/xml'),
      responses: {
        200: file('An acknowledgement: accepted.', 'application/xml'),
        400: file('An acknowledgement with every reason for the refusal.', 'application/xml'),
        default: refused,
      },
    },
  },
};
