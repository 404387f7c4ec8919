import { expect, it } from 'vitest';
import { ROUTES } from '@/app/api/v1/_routes';
import { openApiDocument } from '@/app/api/v1/_table/document';
import { inputsOf } from '@/app/api/v1/_table/inputs';
import { may } from '@/lib/platform/access/roles';

const useCases = Object.values(import.meta.glob('../../../lib/market/**/*.ts', { eager: true }))
  .flatMap((module) => Object.entries(module))
  .filter(([, value]) => typeof value === 'function' && 'permission' in value)
  .filter(([, { permission }]) => permission !== 'public' && may('participant_admin', permission));

const routeFiles = import.meta.glob('../../../app/api/v1/**/route.ts', {
  eager: true,
  query: '?raw',
  import: 'default',
});

const BROWSER_ONLY = {
  signing: ['acceptAuctionRules', 'requestExit', 'signGroupRequest', 'submitPartyApplication'],
  bankDetails: ['requestBankChange'],
  users: ['changeColleague', 'disableColleague', 'enableColleague', 'inviteColleague', 'inviteColleagueAgain'],
  // A delegation lets another company's users in.
  delegations: ['grantDelegation', 'listPossibleDelegates', 'revokeDelegation'],
  // A stolen token does not learn what else guards the account, either.
  credentials: [
    'changePassword',
    'createToken',
    'describeSecondFactor',
    'endOtherSignIns',
    'endSignIn',
    'enrolSecondFactor',
    'listCompanyTokens',
    'listSignIns',
    'listTokens',
    'offerSecondFactor',
    'removeSecondFactor',
    'renewRecoveryCodes',
    'resetColleagueSecondFactor',
    'revokeCompanyToken',
    'revokeToken',
    'signOut',
  ],
};

const WITHOUT_A_ROUTE = {
  checkUploader: 'a step of POST /uploads',
  previewUpload: 'the job that POST /uploads queues',
  saveUpload: 'the job that POST /uploads/{id}/save queues',
  countUnreadNotices: 'GET /notices?state=unread gives them',
  listAwaitedInvoices: 'GET /invoices?status=awaited gives them',
  listTransfersToAccept: 'GET /rights/transfers?status=offered gives them',
  listBordersOfDay: 'GET /schedules/{day} gives the borders',
  listReserveDuties: 'the operators’ own duties: a party has none',
  listVirtualLines: 'lines between operators: a party has none',
  getLineDocument: 'lines between operators: a party has none',
  getOrderPulse: 'tells a page to refresh; GET /dispatch gives the orders',
  isProvider: 'GET /company/registration says it',
};

it('keeps from tokens only signing, bank details, users and credentials', () => {
  const kept = useCases.filter(([, { browserOnly }]) => browserOnly).map(([name]) => name);
  expect(kept.sort()).toEqual(Object.values(BROWSER_ONLY).flat().sort());
});

it('has a route, or a reason, for all else that a participant can do or read', () => {
  const hasRoute = (name, useCase) =>
    ROUTES.some((route) => route.useCase === useCase) ||
    Object.values(routeFiles).some((code) => new RegExp(`\\b${name}\\(caller|receive\\(${name},`).test(code));
  const lacking = useCases.filter(([name, useCase]) => !useCase.browserOnly && !hasRoute(name, useCase));
  expect(lacking.map(([name]) => name).sort()).toEqual(Object.keys(WITHOUT_A_ROUTE).sort());
});

it('changes nothing by GET, and takes each part of a path as a field', () => {
  for (const route of ROUTES) {
    const { method, path, useCase } = route;
    expect(useCase.browserOnly, path).toBeUndefined();
    if (method === 'GET') expect(useCase.kind, path).toBe('query');
    expect(
      inputsOf(route).filter(({ place }) => place === 'path'),
      path,
    ).toHaveLength(path.split('{').length - 1);
  }
});

it('describes every route once, and lets no route file hide one of the table', () => {
  const { paths } = openApiDocument();
  const ownPaths = Object.keys(routeFiles)
    .filter((file) => !/\.\.\.|openapi/.test(file))
    .map((file) => file.slice(file.indexOf('/api/v1'), -'/route.ts'.length).replace(/\[(\w+)\]/g, '{$1}'));
  const tablePaths = ROUTES.map(({ path }) => `/api/v1${path}`);
  expect(Object.keys(paths).sort()).toEqual([...ownPaths, ...new Set(tablePaths)].sort());
  expect(new Set(ROUTES.map(({ method, path }) => method + path)).size).toBe(ROUTES.length);
  const taken = ownPaths.map((path) => new RegExp(`^${path.replace(/\{\w+\}/g, '[^/]+')}$`));
  expect(tablePaths.filter((path) => taken.some((pattern) => pattern.test(path)))).toEqual([]);
});
