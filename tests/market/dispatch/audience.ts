const answering = ['answerOrder', 'confirmExecution', 'confirmReceipt'];
const operating = [
  'agreeCapacity',
  'changeOrder',
  'cutOrder',
  'placeOrders',
  'proposeSplit',
  'recordDelivery',
  'sendRequest',
  'withdrawOrder',
];

export default {
  signedIn: [
    'getDispatchDesk',
    'getLineDocument',
    'getOrder',
    'getOrderDocument',
    'getOrderPulse',
    'listOrders',
    'listVirtualLines',
  ],
  trader: answering,
  neighbour: [...answering, ...operating],
  dispatcher: [...answering, ...operating],
};
