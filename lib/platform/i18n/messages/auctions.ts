import { defineMessages } from '../define-messages';

export const auctions = defineMessages({});

export const auctionActions = defineMessages({});
