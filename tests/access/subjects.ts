import { DEMO_PASSWORD } from '@/lib/demo/subjects/people';

const STATEMENT = 'downloadStatement explainPeriod getExchangeShare getStatement getStatementReview';
const INVOICE = 'downloadInvoice getInvoice';
const ORDER = 'answerOrder confirmExecution confirmReceipt getOrder getOrderDocument';
const OPERATING = 'agreeCapacity changeOrder cutOrder recordDelivery sendRequest withdrawOrder';
const SET_POINTS = 'downloadSetPoints getSetPointDay getSetPointMonth';
const RESERVE_STATEMENT = 'downloadReserveStatement getAutomaticDay getReserveStatement';

/** For each kind of `objects.ts`, the use cases that take one. */
export const TAKEN_BY = {
  statement: `${STATEMENT} getDisputeForm openDispute previewDispute`,
  corrected: 'compareStatement',
  dispute: 'getDispute withdrawDispute writeInDispute',
  disputeFile: 'downloadDisputeFile',
  invoice: `${INVOICE} recordOwnNivf submitPartyInvoice`,
  lateInvoice: 'claimInterest getInterest',
  foreignInvoice: `${INVOICE} submitNeighbourInvoice`,
  netting: 'downloadNetting getNetting',
  nettingRequest: 'withdrawNetting',
  payment: 'getPayment',
  foreignPayment: 'getPayment',
  guarantee: 'downloadGuarantee',
  partyRequest: 'withdrawCompanyRequest',
  registration: 'attachOwnSignedCopy downloadRegistration getRegistration',
  attachment: 'detachFromPartyApplication downloadAttachment',
  groupRequest: 'acceptGroupInvitation declineGroupRequest getGroupRequest signGroupRequest withdrawGroupRequest',
  cascade: 'warnDownstream',
  point: 'downloadPointReadings getPointReadings',
  upload: 'discardUpload getOriginal getUpload mapUpload previewUpload requestSave saveUpload',
  user: 'changeColleague disableColleague enableColleague getColleague inviteColleagueAgain resetColleagueSecondFactor',
  token: 'revokeCompanyToken revokeToken',
  session: 'endSignIn',
  notice: 'openNotice',
  delegation: 'revokeDelegation',
  document: 'downloadDocument getDocument',
  foreignDocument: 'downloadDocument getDocument',
  schedule: 'getScheduleVersion',
  confirmation: 'getScheduleConfirmation',
  template: 'getScheduleTemplate removeScheduleTemplate setStandingSchedule stopStandingSchedule',
  bidSet: 'downloadBidReceipt',
  transfer: 'withdrawTransfer',
  transferReceived: 'acceptTransfer declineTransfer',
  rightReturn: 'takeBackReturn',
  boardNotice: 'removeBoardNotice',
  unit: 'withdrawUnit',
  offer: 'withdrawOffer',
  order: ORDER,
  foreignOrder: `${ORDER} ${OPERATING}`,
  setPoints: SET_POINTS,
  foreignSetPoints: `${SET_POINTS} declareIdle importSetPoints signSetPoints`,
  reserveStatement: RESERVE_STATEMENT,
  foreignReserveStatement: RESERVE_STATEMENT,
  line: 'getLineDocument',
  border: 'agreeBorder downloadBorderValues getBorderAccount',
  ntc: 'answerNtc',
  incident: 'answerIncidentRequest getIncident recordIncidentStep',
  controlReport: 'downloadControlReport',
};

/** Their `id` is an auction's, which is public. Whose bids they are is said by `for`. */
export const OF_AN_AUCTION = ['downloadBidFile', 'getOwnBids', 'submitBidTable', 'submitBids', 'withdrawBids'];

/** Well-formed values for all other fields, so that a call gets as far as its object. */
export const filler = ({ month, day }) => ({
  ...{ month, day, first: day, last: day, validFrom: day, issuedOn: day, weekdays: [1], index: 0, basedOn: 0 },
  ...{ name: 'a.pdf', bytes: Buffer.from('%PDF-1.4'), document: 'pdf', format: 'pdf', locale: 'en', files: [] },
  ...{ text: 'Text', reason: 'Reason', number: '1', total: '1', nivf: crypto.randomUUID(), digest: '0' },
  ...{ password: DEMO_PASSWORD, position: 'Director', place: 'Tiranë', role: 'participant_viewer' },
  ...{ mw: '1', time: '10:00', from: '10:00', until: '11:00', way: 'up', direction: 'AL-ME', bids: [] },
  ...{ basis: 'home', homeVersion: 1, neighbourVersion: 1, start: `${day}T10:00:00Z`, end: `${day}T11:00:00Z` },
  claims: [{ start: `${day}T10:00:00Z`, item: 'price', value: '1' }],
  schedule: { minutes: 60, series: [] },
});

export const SPECIAL = {
  answerIncidentRequest: { kind: 'confirmed' },
  recordIncidentStep: { kind: 'ownReserve' },
  downloadPointReadings: { format: 'csv' },
  downloadEnergyBids: { format: 'csv' },
  downloadRights: { format: 'csv', day: undefined },
  listRights: { day: undefined },
  downloadBidFile: { document: 'csv' },
  getDayDocument: { document: 'csv' },
  submitSchedule: { document: undefined },
  submitBorderValues: { document: undefined },
  getAccountStatement: { from: undefined },
  downloadAccountStatement: { from: undefined, format: 'csv' },
};
