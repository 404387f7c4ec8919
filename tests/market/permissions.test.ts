import { beforeAll, expect, it } from 'vitest';
import { groupBy } from '@/lib/formats/group-by';
import { TOKEN_SCOPES } from '@/lib/market/use-case/caller';
import { AREA_OF_ROLE, ROLES } from '@/lib/platform/access/roles';
import { useCases } from '../access/use-cases';
import { refusalOf, useTestMarket } from '../support/market';
import { save } from '../support/small-market';

const market = useTestMarket('2026-03-05T09:00:00Z');

async function openTo(caller, kind) {
  const open = [];
  for (const [name, useCase] of useCases.filter(([, each]) => each.kind === kind)) {
    // No use case takes a number, so one that lets the caller in stops at its input and does nothing.
    if ((await refusalOf(useCase(caller, 0))).kind === 'invalid') open.push(name);
  }
  return open.sort();
}

const audiences = Object.values(import.meta.glob('./**/audience.ts', { eager: true, import: 'default' }));

/** The lists of the audience files that each role is on. */
const LISTS = {
  participant_viewer: ['participant'],
  participant_trader: ['participant', 'trader'],
  participant_admin: ['participant', 'trader', 'companyAdmin'],
  neighbour: ['neighbour'],
  dispatcher: ['dispatcher', 'marketReader'],
  regulator: ['marketReader'],
};

function listed(lists, kind) {
  const names = new Set(audiences.flatMap((audience) => lists.flatMap((list) => audience[list] ?? [])));
  const kindOf = (name) => useCases.find(([each]) => each === name)?.[1].kind ?? kind;
  return [...names].filter((name) => kindOf(name) === kind).sort();
}

beforeAll(() => save(market.admin, 'parties', 'code,name,kind,valid_from\nA,Made-up,trader,2026-01-01'));

it('gives each use case a name of its own', () => {
  const names = useCases.map(([name]) => name);
  expect(names.filter((name, index) => names.indexOf(name) !== index)).toEqual([]);
});

it.each(['command', 'query'])('opens only the listed %s to someone who is not signed in', async (kind) => {
  expect(await openTo(market.anonymous, kind)).toEqual(listed(['anyone'], kind));
});

it.each(Object.keys(LISTS))('opens only what is listed to a %s', async (role) => {
  const caller = await market.as(role, AREA_OF_ROLE[role] === 'participant' ? 'A' : null);
  const readsTheMarket = role === 'dispatcher' || role === 'regulator';
  for (const kind of readsTheMarket ? ['command'] : ['command', 'query']) {
    expect(await openTo(caller, kind)).toEqual(listed(['anyone', 'signedIn', ...LISTS[role]], kind));
  }
});

it('opens each use case to the roles and token scopes that use-cases.txt shows', async () => {
  const callers = { anonymous: market.anonymous };
  for (const role of ROLES) callers[role] = await market.as(role, AREA_OF_ROLE[role] === 'participant' ? 'A' : null);
  const open = new Map(useCases.map(([name]) => [name, { roles: new Set(), scopes: new Set() }]));
  for (const [role, caller] of Object.entries(callers)) {
    for (const kind of ['command', 'query']) {
      for (const name of await openTo(caller, kind)) open.get(name).roles.add(role);
      for (const scope of ['operator_admin', 'participant_admin', 'neighbour'].includes(role) ? TOKEN_SCOPES : [])
        for (const name of await openTo({ ...caller, actor: { ...caller.actor, scopes: [scope] } }, kind))
          open.get(name).scopes.add(scope);
    }
  }
  const lineOf = ({ roles, scopes }) =>
    `[${[...roles].join(' ') || 'only the portal'}] tokens: ${[...scopes].join(' ') || 'none'}`;
  const groups = groupBy([...open.keys()].sort(), (name) => lineOf(open.get(name)));
  const text = [...groups].map(([line, names]) => `${line}\n${names.join('\n')}\n`);
  await expect(text.sort().join('\n')).toMatchFileSnapshot('../access/use-cases.txt');
});

it('keeps work in progress from the regulator', async () => {
  const open = await openTo(await market.as('regulator'), 'query');
  expect(open).toContain('listPublications');
  expect(open.filter((name) => /upload|original|template|run|readiness|listMonths|user/i.test(name))).toEqual([]);
});

/** Kept here, apart from the audience files, so that no subject can widen it in passing. */
const REGULATOR_COMMANDS = {
  ownAccount: [
    'acceptInvitation',
    'changePassword',
    'createToken',
    'endOtherSignIns',
    'endSignIn',
    'requestPasswordReset',
    'revokeToken',
    'signOut',
  ],
  ownSecondFactor: ['enrolSecondFactor', 'removeSecondFactor', 'renewRecoveryCodes'],
  ownInbox: ['markNoticesRead', 'openNotice', 'setMailPreferences'],
  ownWorkingPapers: ['calculateWhatIf', 'requestWhatIf'],
  // These act on a secret from the applicant's mailbox, not on a role, and admit nobody to the market.
  applyingLikeAnyVisitor: [
    'applyAgain',
    'attachAsApplicant',
    'claimFirstAccount',
    'detachAsApplicant',
    'endApplicantVisit',
    'openApplicationLink',
    'requestApplicationLink',
    'requestSigningCode',
    'saveApplicantDraft',
    'submitApplication',
    'withdrawAsApplicant',
  ],
};

it('lets the regulator change no market data by any command', async () => {
  expect(await openTo(await market.as('regulator'), 'command')).toEqual(
    Object.values(REGULATOR_COMMANDS).flat().sort(),
  );
});
