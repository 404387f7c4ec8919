export default {
  signedIn: [
    'downloadDocument',
    'getDayDocument',
    'getDocument',
    'listBordersOfDay',
    'listDayDocuments',
    'listDocuments',
  ],
  trader: ['receiveScheduleFile'],
  neighbour: ['receiveBorderFile'],
  dispatcher: ['importBorderFile'],
};
