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

/** Who may do what. A use case demands exactly one of these. */
const GRANTS = {
  /** One's own password, sign-ins and tokens. */
  account: ROLES,
  /** What concerns one's own party. */
  'party.read': rolesIn('participant'),
  /** A participant its own; staff and the regulator anyone's. */
  'statements.read': rolesIn('participant', 'operator', 'regulator'),
  /** The registers, the rules and what is published. */
  'market.read': rolesIn('operator', 'regulator'),
  /** Work in progress: uploads, readiness and unpublished runs. */
  'desk.read': rolesIn('operator'),
  'registers.write': ['operator_admin', 'market_operator', 'settlement'],
  'data.write': ['operator_admin', 'market_operator', 'settlement'],
  'settlement.write': ['operator_admin', 'settlement'],
  'rules.write': ['operator_admin'],
  'users.manage': ['operator_admin'],
  'audit.read': ['operator_admin', 'regulator'],
  /** Only the portal's own scheduled work. */
  system: [],
} satisfies Record<string, Role[]>;

export type Permission = keyof typeof GRANTS;

export const may = (role: Role, permission: Permission): boolean => (GRANTS[permission] as Role[]).includes(role);
