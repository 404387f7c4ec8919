/** Every use case that writes a file: its name, its forms, and its input from the demo's objects. */
export const DOWNLOADS = (found) => {
  const { month, year, day } = found.run;
  const { id: partyId, code: party, owner } = found.party;
  const { bidSet, bidSheet, border, confirmation, incident } = found;
  return [
    ['downloadAccountStatement', 'pdf csv', { party }],
    ['downloadAuctionInputs', 'zip', found.auction],
    ['downloadBidFile', 'csv xlsx allocation', { ...bidSet, id: bidSet.auction }],
    ['downloadBidReceipt', 'pdf', bidSet],
    ['downloadBorderValues', 'csv', border],
    ['downloadControlReport', 'pdf', found.controlReport],
    ['downloadEnergyBids', 'csv xlsx xml', { day: bidSheet.day, party: bidSheet.code }],
    ['downloadExchangeStatement', 'pdf csv', { month: border.month, account: 'AL' }],
    ['downloadFees', 'csv', { month, partyId }],
    ['downloadFrce', 'csv', { month: incident.month }],
    ['downloadIncomeReport', 'pdf csv', found.incomeUse],
    ['downloadInvoice', 'pdf ubl', found.invoice],
    ['downloadJournal', 'csv xlsx', {}],
    ['downloadNetting', 'pdf', found.netting],
    ['downloadNeutrality', 'pdf', { year }],
    ['downloadOwnReadings', 'csv', { month, owner }],
    ['downloadPointReadings', 'csv xlsx', { ...found.point, month }],
    ['downloadRegistration', 'pdf', found.registration],
    ['downloadReserveStatement', 'pdf xlsx', found.reserveStatement],
    ['downloadRights', 'csv xlsx xml', { day: confirmation.day, party: bidSet.code }],
    ['downloadSetPoints', 'csv', found.setPoints],
    ['downloadStatement', 'pdf xlsx csv inputs', found.statement],
    ['downloadUnregistered', 'zip', { month }],
    ['getCapacityTemplate', 'csv xlsx', { kind: 'rights' }],
    ['getDayDocument', 'csv xlsx schedule confirmation', { day: confirmation.day, for: confirmation.code }],
    ['getLineDocument', 'xml', { ...found.line, day }],
    ['getOrderDocument', 'pdf xml answer', found.order],
    ['getSeries', 'csv xlsx xml', { series: 'atc', month }],
    ['getStudyDocument', 'pdf inputs', found.study],
    ['getTemplate', 'csv xlsx', { kind: 'parties' }],
  ];
};

export const NOT_WRITTEN = [
  // What a user sent, as it came.
  ...['downloadApplicantAttachment', 'downloadAttachment', 'downloadBankStatement', 'downloadDisputeFile'],
  ...['downloadDocument', 'downloadGuarantee', 'getGridModelFile', 'getOriginal'],
  // The drafts of the form that `downloadRegistration` writes.
  ...['downloadApplicantForm', 'downloadPartyApplicationForm'],
];

/** These print a name or a comment. Should one not show the hostile text, the test has missed where it is stored. */
export const QUOTING = Object.entries({
  pdf: `downloadAccountStatement downloadBidReceipt downloadControlReport downloadExchangeStatement downloadIncomeReport
    downloadInvoice downloadNetting downloadRegistration downloadReserveStatement downloadStatement getOrderDocument
    getStudyDocument`,
  xlsx: 'audit downloadReserveStatement downloadStatement getDayDocument imbalance',
  csv: 'audit imbalance',
  ubl: 'downloadInvoice',
  zip: 'downloadUnregistered',
}).flatMap(([form, names]) => names.split(/\s+/).map((name) => `${name} ${form}`));
