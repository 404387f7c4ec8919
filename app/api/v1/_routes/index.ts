import type { Route } from '../_table/declare';
import { accountRoutes } from './account';
import { auctionRoutes } from './auctions';
import { companyRoutes } from './company';
import { disputeRoutes } from './disputes';
import { groupRoutes } from './groups';
import { guaranteeRoutes } from './guarantees';
import { invoiceRoutes } from './invoices';
import { meteringRoutes } from './metering';
import { paymentRoutes } from './payments';
import { reserveStatementRoutes } from './reserve-statements';
import { reserveRoutes } from './reserves';
import { rightRoutes } from './rights';
import { scheduleRoutes } from './schedules';
import { statementRoutes } from './statements';

export const TABLE = {
  schedules: scheduleRoutes,
  auctions: auctionRoutes,
  rights: rightRoutes,
  metering: meteringRoutes,
  statements: [...statementRoutes, ...disputeRoutes],
  money: [...invoiceRoutes, ...paymentRoutes, ...guaranteeRoutes],
  reserves: [...reserveRoutes, ...reserveStatementRoutes],
  groups: groupRoutes,
  company: companyRoutes,
  account: accountRoutes,
  public: [],
} satisfies Record<string, Route[]>;

export type Subject = keyof typeof TABLE;

export const SUBJECTS = Object.keys(TABLE) as Subject[];
export const ROUTES: Route[] = Object.values(TABLE).flat();
