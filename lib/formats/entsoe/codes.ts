/** The entries of ENTSO-E's code lists that this market uses. */
export const ROLE = {
  systemOperator: 'A04',
  capacityAllocator: 'A07',
  balanceResponsible: 'A08',
  capacityTrader: 'A29',
  informationReceiver: 'A33',
  balancingProvider: 'A46',
} as const;
export type RoleCode = (typeof ROLE)[keyof typeof ROLE];

export const BUSINESS = {
  production: 'A01',
  internalTrade: 'A02',
  externalWithRights: 'A03',
  consumption: 'A04',
  externalWithoutRights: 'A06',
  availableCapacity: 'A26',
  netCapacity: 'A27',
  allocatedCapacity: 'A29',
  capacityRights: 'A34',
  capacityBid: 'A42',
  wind: 'A93',
  solar: 'A94',
} as const;

export const PROCESS = { dayAhead: 'A01', intradaySchedule: 'A02', scheduleDay: 'A17', intraday: 'A18' } as const;

export const CONTRACT = { daily: 'A01', weekly: 'A02', monthly: 'A03', yearly: 'A04', intraday: 'A07' } as const;
export type ContractHorizon = keyof typeof CONTRACT;

export const REASON = {
  accepted: 'A01',
  rejected: 'A02',
  intervalIncorrect: 'A04',
  noContract: 'A05',
  scheduleAccepted: 'A06',
  schedulePartlyAccepted: 'A07',
  notMatching: 'A09',
  creditExceeded: 'A10',
  seriesRejected: 'A20',
  partyInvalid: 'A22',
  areaInvalid: 'A23',
  capacityExceeded: 'A27',
  counterpartMissing: 'A28',
  counterpartDiffers: 'A29',
  imposed: 'A30',
  resolutionInconsistent: 'A41',
  quantityInconsistent: 'A42',
  increased: 'A43',
  decreased: 'A44',
  signedQuantity: 'A46',
  positionInconsistent: 'A49',
  versionConflict: 'A51',
  receiverIncorrect: 'A53',
  unbalanced: 'A54',
  seriesConflict: 'A55',
  gateClosed: 'A57',
  againstRules: 'A59',
  currencyInvalid: 'A61',
  businessTypeInvalid: 'A62',
  modified: 'A63',
  attributeMissing: 'A69',
  curtailed: 'A70',
  bidDivided: 'A72',
  bidAccepted: 'A73',
  senderInvalid: 'A78',
  processInvalid: 'A79',
  domainInvalid: 'A80',
  matched: 'A88',
  unprocessable: 'A94',
  information: 'A95',
  auctionCancelled: 'A99',
  bidNotAccepted: 'B09',
  other: '999',
} as const;
export type ReasonCode = (typeof REASON)[keyof typeof REASON];

export const ACTIVE_POWER = '8716867000016';

/** As the schemas bound them. */
export const MAX_ID_LENGTH = 60;
export const MAX_PARTY_ID_LENGTH = 16;
export const MAX_REVISION = 999;
