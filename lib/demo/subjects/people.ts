import { DAY_MS, HOUR_MS, MINUTE_MS } from '@/lib/engine/time/days';
import type { Instant } from '@/lib/engine/time/market-time';
import { acceptInvitation } from '@/lib/market/access/accept-invitation';
import { disableColleague, inviteColleague } from '@/lib/market/access/change-colleagues';
import { createToken, scopesOpenTo } from '@/lib/market/access/create-token';
import { inviteUser } from '@/lib/market/access/invite-user';
import { ANONYMOUS, NARROW_SCOPES, SYSTEM, type Caller } from '@/lib/market/use-case/caller';
import { AREA_OF_ROLE, type Role } from '@/lib/platform/access/roles';
import { callerOf, type Stage, type Step } from '../story/steps';
import type { Timeline } from '../story/timeline';

interface Person {
  name: string;
  email: string;
  role: Role;
  party?: string;
  operator?: string;
}

export const DEMO_PASSWORD = 'demo-password';

export const STAFF = {
  administrator: { name: 'Arta Provaj', email: 'admin@ost.example', role: 'operator_admin' },
  settlement: { name: 'Besnik Shembulli', email: 'settlement@ost.example', role: 'settlement' },
  marketOperator: { name: 'Drita Modeli', email: 'market@ost.example', role: 'market_operator' },
  dispatcher: { name: 'Gent Skicaj', email: 'dispatcher@ost.example', role: 'dispatcher' },
} satisfies Record<string, Person>;

/** Scripts rely on the first two: company admins who each settle an account, and never shared a group. */
const GUESTS: Person[] = [
  { name: 'Mira Përralla', email: 'admin@zana.example', role: 'participant_admin', party: 'ZANA' },
  { name: 'Ilir Fabula', email: 'admin@kandili.example', role: 'participant_admin', party: 'KANDILI' },
  { name: 'Teuta Legjenda', email: 'admin@flocka.example', role: 'participant_admin', party: 'FLOCKA' },
  { name: 'Luan Trillimi', email: 'analyst@regulator.example', role: 'regulator' },
  { name: 'Vesa Fqinjaj', email: 'dispatcher@neighbour.example', role: 'neighbour', operator: 'ME' },
  { name: 'Sokol Merimanga', email: 'admin@rrjeta.example', role: 'participant_admin', party: 'RRJETA' },
  { name: 'Agim Kreshniku', email: 'dispatcher@kosovo.example', role: 'neighbour', operator: 'XK' },
];

/** Invites the person, who accepts at once. One who is a user already stays as they are. */
async function callerOfPerson(stage: Stage, person: Person): Promise<Caller> {
  const { portal } = stage;
  const { db } = portal.database;
  const { name, email, role, party, operator } = person;
  if ((await db.user.count({ where: { email } })) === 0) {
    const inviter =
      person === STAFF.administrator ? { portal, actor: SYSTEM } : await callerOf(stage, STAFF.administrator);
    const partyId = party && (await db.party.findUniqueOrThrow({ where: { code: party } })).id;
    const operatorId = operator && (await db.operator.findUniqueOrThrow({ where: { code: operator } })).id;
    const { path } = await inviteUser(inviter, { name, email, role, partyId, operatorId });
    await acceptInvitation({ portal, actor: ANONYMOUS }, { secret: path.split('/').at(-1)!, password: DEMO_PASSWORD });
  }
  return callerOf(stage, person);
}

const FIRST_NAMES = [
  'Agron',
  'Blerta',
  'Dritan',
  'Elira',
  'Fatos',
  'Jonida',
  'Kujtim',
  'Lindita',
  'Petrit',
  'Rudina',
  'Sokol',
];
const SURNAMES = ['Gojëdhëna', 'Rrëfenja', 'Ëndrra', 'Balada', 'Gjëegjëza', 'Novela', 'Sajesa'];

function madeUpName(code: string): string {
  const number = [...code].reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) % 7919, 0);
  return `${FIRST_NAMES[number % FIRST_NAMES.length]} ${SURNAMES[number % SURNAMES.length]}`;
}

/** The administrator of a registered company, made on first use. Only the guests are among the listed sign-ins. */
export function callerOfParty(stage: Stage, code: string): Promise<Caller> {
  // OST's own party must not take the address of OST's administrator.
  const email = `admin@${code === 'OST' ? 'ost-losses' : code.toLowerCase()}.example`;
  const guest = GUESTS.find(({ party }) => party === code);
  return callerOfPerson(stage, guest ?? { name: madeUpName(code), email, role: 'participant_admin', party: code });
}

async function admit(stage: Stage, person: Person): Promise<void> {
  const { accounts } = stage;
  const { name, email, role, party = null } = person;
  const scopes = scopesOpenTo(role).filter((scope) => !(scope in NARROW_SCOPES));
  const { secret: token } = await createToken(await callerOfPerson(stage, person), {
    name: 'Demo',
    scopes,
    expiry: '365',
  });
  const area = AREA_OF_ROLE[role];
  accounts.push({
    role: area,
    party,
    email,
    password: DEMO_PASSWORD,
    token,
    name,
    staffRole: area === 'operator' ? role : null,
  });
}

const admitSteps = (from: Instant, people: Person[]): Step[] =>
  people.map((person, index) => ({ at: from + index * 5 * MINUTE_MS, run: (stage) => admit(stage, person) }));

export const staffSteps = (from: Instant): Step[] => admitSteps(from, Object.values(STAFF));

const COLLEAGUES = {
  trader: { name: 'Arben Rapsodi', email: 'trader@zana.example', role: 'participant_trader' },
  accountant: { name: 'Ema Vjersha', email: 'viewer@zana.example', role: 'participant_viewer' },
  leaver: { name: 'Genc Kujtimi', email: 'former@zana.example', role: 'participant_trader' },
  newcomer: { name: 'Nora Fillimi', email: 'newcomer@zana.example', role: 'participant_trader' },
} as const;

/** Through the link in the mail, as a colleague would. */
async function joinZana(stage: Stage, person: (typeof COLLEAGUES)[keyof typeof COLLEAGUES]): Promise<void> {
  const { portal } = stage;
  await inviteColleague(await callerOfParty(stage, 'ZANA'), person);
  const { href } = await portal.database.db.mail.findFirstOrThrow({ where: { to: person.email } });
  await acceptInvitation({ portal, actor: ANONYMOUS }, { secret: href!.split('/').at(-1)!, password: DEMO_PASSWORD });
}

/** One company has a staff: a trader with a system of his own, an accountant, one who left and one just invited. */
const colleagueSteps = ({ opening, now }: Timeline): Step[] => [
  {
    at: opening + 6 * HOUR_MS,
    async run(stage) {
      const { trader, accountant, leaver } = COLLEAGUES;
      for (const person of [trader, accountant, leaver]) await joinZana(stage, person);
      await createToken(await callerOf(stage, trader), {
        name: 'Sistemi i planifikimit',
        scopes: ['nominate'],
        expiry: '365',
      });
    },
  },
  {
    at: opening + 40 * DAY_MS,
    async run(stage) {
      const { id: userId } = await stage.portal.database.db.user.findUniqueOrThrow({
        where: { email: COLLEAGUES.leaver.email },
      });
      await disableColleague(await callerOfParty(stage, 'ZANA'), { userId, reason: 'U largua nga shoqëria' });
    },
  },
  {
    at: now - DAY_MS,
    run: async (stage) => void (await inviteColleague(await callerOfParty(stage, 'ZANA'), COLLEAGUES.newcomer)),
  },
];

/** In the afternoon, once their parties are registered. */
export const guestSteps = (timeline: Timeline): Step[] => [
  ...admitSteps(timeline.opening + 5 * HOUR_MS, GUESTS),
  ...colleagueSteps(timeline),
];
