export default {
  signedIn: ['listReserveContracts'],
  participant: ['downloadEnergyBids', 'getEnergyBids', 'isProvider', 'listReserveOffers', 'listReserveUnits'],
  trader: ['makeOffer', 'registerUnit', 'submitEnergyBidFile', 'submitEnergyBids', 'withdrawOffer', 'withdrawUnit'],
};
