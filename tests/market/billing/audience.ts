export default {
  trader: ['recordOwnNivf', 'requestNetting', 'submitPartyInvoice', 'withdrawNetting'],
  neighbour: ['submitNeighbourInvoice'],
};
