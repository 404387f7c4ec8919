import { defineMessages } from '../../define-messages';
import { bidding } from './bidding';
import { desk } from './desk';
import { bidGrid } from './grid';
import { notice } from './notices';
import { published } from './published';
import { bid, refusal } from './refusals';
import { rules } from './rules';

export const auctions = defineMessages({ ...published, ...bidding, desk, grid: bidGrid, notice, bid, refusal, rules });

export const auctionActions = defineMessages({
  createAuction: ['Created an auction', 'Krijoi një ankand'],
  addAuctionSeries: ['Added recurring auctions', 'Shtoi ankande periodike'],
  endAuctionSeries: ['Ended recurring auctions', 'Ndërpreu ankandet periodike'],
  planAuctions: ['Announced the calendar’s next auctions', 'Shpalli ankandet e radhës të kalendarit'],
  openAuction: ['Opened an auction', 'Hapi një ankand'],
  closeAuction: ['Closed an auction’s gate', 'Mbylli ofertimin e një ankandi'],
  clearAuction: ['Cleared an auction', 'Përcaktoi rezultatin e një ankandi'],
  postponeAuction: ['Postponed an auction', 'Shtyu një ankand'],
  cancelAuction: ['Cancelled an auction', 'Anuloi një ankand'],
  acceptAuctionRules: ['Accepted the auction rules', 'Pranoi rregullat e ankandeve'],
  setCollateralLimit: ['Set a collateral limit', 'Caktoi një kufi kolaterali'],
  submitBids: ['Sent bids', 'Dërgoi oferta'],
});
