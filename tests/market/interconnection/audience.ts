const READS = [
  'downloadBorderValues',
  'downloadExchangeStatement',
  'getBorderAccount',
  'getExchangeDay',
  'getExchangeMonth',
];
const RECORDS = ['agreeBorder', 'importExchangeData', 'listExchangeDuties'];

export default {
  participant: ['getExchangeShare'],
  neighbour: [...READS, ...RECORDS],
  dispatcher: [...RECORDS, 'saveArea', 'saveBlock', 'saveTieLine', 'setKFactor'],
};
