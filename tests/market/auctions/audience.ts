export default {
  anyone: ['downloadAuctionInputs', 'getAuction', 'getAuctionCalendar', 'listAuctions'],
  participant: [
    'downloadBidFile',
    'downloadBidReceipt',
    'getBiddingDesk',
    'getOwnBids',
    'listDefaultBids',
    'listOwnResults',
  ],
  trader: ['saveDefaultBids', 'submitBidDocument', 'submitBidTable', 'submitBids', 'withdrawBids'],
  companyAdmin: ['acceptAuctionRules'],
};
