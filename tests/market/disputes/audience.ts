export default {
  anyone: ['getCalendarFeed'],
  participant: [
    ...['compareStatement', 'downloadDisputeFile', 'getDispute', 'getDisputeForm', 'getStatementReview'],
    ...['listDisputes', 'previewDispute'],
  ],
  trader: ['openDispute', 'withdrawDispute', 'writeInDispute'],
};
