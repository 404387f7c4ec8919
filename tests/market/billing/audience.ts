const invoices = ['downloadInvoice', 'getInvoice', 'listAwaitedInvoices', 'listInvoices'];

export default {
  participant: [
    ...invoices,
    'downloadAccountStatement',
    'downloadNetting',
    'getAccountStatement',
    'getNetting',
    'listNettings',
  ],
  trader: ['recordOwnNivf', 'requestNetting', 'submitPartyInvoice', 'withdrawNetting'],
  neighbour: [...invoices, 'submitNeighbourInvoice'],
};
