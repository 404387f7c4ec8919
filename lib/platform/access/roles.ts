import type { Role } from '../database/generated/enums';

export type { Role };

/** The four parts of the portal behind the sign-in. */
export type Area = 'participant' | 'operator' | 'neighbour' | 'regulator';

export const AREA_OF_ROLE: Record<Role, Area> = {
  participant_admin: 'participant',
  participant_trader: 'participant',
  participant_viewer: 'participant',
  operator_admin: 'operator',
  market_operator: 'operator',
  settlement: 'operator',
  dispatcher: 'operator',
  neighbour: 'neighbour',
  regulator: 'regulator',
};

export const ROLES = Object.keys(AREA_OF_ROLE) as Role[];

const rolesIn = (...areas: Area[]): Role[] => ROLES.filter((role) => areas.includes(AREA_OF_ROLE[role]));

const TRADERS: Role[] = ['participant_admin', 'participant_trader'];
const MARKET_DESK: Role[] = ['operator_admin', 'market_operator'];

/** Who may do what. A use case demands exactly one of these. */
const GRANTS = {
  /** One's own password, sign-ins and tokens. */
  account: ROLES,
  /** What concerns one's own party. */
  'party.read': rolesIn('participant'),
  /** A participant its own; staff and the regulator anyone's. */
  'statements.read': rolesIn('participant', 'operator', 'regulator'),
  /** A company's signature, details, group, people and delegations. */
  'party.manage': ['participant_admin'],
  'schedules.submit': TRADERS,
  'bids.submit': TRADERS,
  /** Transfers and returns. */
  'rights.trade': TRADERS,
  /** Staff any file; a party only readings of the points that it reads, as a distribution operator does. */
  'uploads.write': [...MARKET_DESK, 'settlement', ...TRADERS],
  /** Staff all uploads; a party its own. */
  'uploads.read': rolesIn('participant', 'operator'),
  /** Registrations, groups, points, schedules and rights: a participant its own; staff and the regulator anyone's. */
  'records.read': rolesIn('participant', 'operator', 'regulator'),
  /** A participant and a neighbour their own; staff and the regulator anyone's. */
  'documents.read': ROLES,
  /** What concerns the neighbour's own border. */
  'neighbour.read': ['neighbour'],
  'neighbour.write': ['neighbour'],
  'applications.decide': MARKET_DESK,
  'schedules.manage': [...MARKET_DESK, 'dispatcher'],
  'capacity.write': MARKET_DESK,
  'auctions.manage': MARKET_DESK,
  'rights.curtail': [...MARKET_DESK, 'dispatcher'],
  /** Disputes, a party's own invoices and its requests for netting. */
  'money.claim': TRADERS,
  /** Invoices, payments, guarantees and the ledger. */
  'money.write': ['operator_admin', 'settlement'],
  'announcements.write': MARKET_DESK,
  /** A provider's units, offers and bids. */
  'reserves.provide': TRADERS,
  /** Offers, contracts and dimensioning. */
  'reserves.manage': MARKET_DESK,
  'reserves.dispatch': ['operator_admin', 'dispatcher'],
  /** Orders, as the operator that requests or connects: OST's dispatchers, and a neighbour's. */
  'reserves.operate': ['operator_admin', 'dispatcher', 'neighbour'],
  /** Receipts, answers and execution, as any side of an order. */
  'reserves.answer': ['operator_admin', 'dispatcher', 'neighbour', ...TRADERS],
  /** A provider and a neighbour their own; staff and the regulator anyone's. */
  'reserves.read': ROLES,
  /** An operator's own record of aFRR set-points, and its signature under the two. */
  'setPoints.write': [...MARKET_DESK, 'settlement', 'dispatcher', 'neighbour'],
  /** Blocks, tie lines and their data. */
  'exchanges.write': ['operator_admin', 'settlement', 'dispatcher'],
  /** An operator's own FRCE, and its part in an incident. */
  'control.write': ['operator_admin', 'settlement', 'dispatcher', 'neighbour'],
  /** An operator's own record of a border, and its signature. */
  'exchanges.agree': ['operator_admin', 'settlement', 'dispatcher', 'neighbour'],
  /** Exchanges and control quality: a neighbour what concerns it; staff and the regulator all. */
  'exchanges.read': rolesIn('operator', 'neighbour', 'regulator'),
  /** Grid models are confidential to staff. */
  'studies.write': [...MARKET_DESK, 'dispatcher'],
  /** The registers, the rules and what is published. */
  'market.read': rolesIn('operator', 'regulator'),
  /** Work in progress: uploads, readiness and unpublished runs. */
  'desk.read': rolesIn('operator'),
  'registers.write': ['operator_admin', 'market_operator', 'settlement'],
  'data.write': ['operator_admin', 'market_operator', 'settlement'],
  'settlement.write': ['operator_admin', 'settlement'],
  'rules.write': ['operator_admin'],
  'jobs.manage': [...MARKET_DESK, 'settlement'],
  'users.manage': ['operator_admin'],
  'audit.read': ['operator_admin', 'regulator'],
  /** Only the portal's own scheduled work. */
  system: [],
} satisfies Record<string, Role[]>;

export type Permission = keyof typeof GRANTS;

export const may = (role: Role, permission: Permission): boolean => (GRANTS[permission] as Role[]).includes(role);
