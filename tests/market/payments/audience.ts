const dues = ['getInterest', 'getPayment', 'listDues', 'listInterest', 'listPayments'];

export default {
  participant: [...dues, 'downloadGuarantee', 'getGuarantees'],
  trader: ['claimInterest', 'submitGuarantee'],
  neighbour: dues,
};
