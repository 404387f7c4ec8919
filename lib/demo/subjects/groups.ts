import { addDays, addMonths, firstDayOf, MINUTE_MS, monthOf, type Day } from '@/lib/engine/time/days';
import { dayAt, type Instant } from '@/lib/engine/time/market-time';
import { addWorkingDays } from '@/lib/engine/time/working-days';
import { acceptGroupInvitation, signGroupRequest } from '@/lib/market/groups/answer-request';
import { saveCascade } from '@/lib/market/groups/cascades';
import { confirmGroupRequest } from '@/lib/market/groups/confirm-request';
import { proposeGroupChange } from '@/lib/market/groups/propose-change';
import { warnDownstream } from '@/lib/market/groups/warn-downstream';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { COMPANIES, GROUPS, marked } from '../world/companies';
import { callerOfParty, DEMO_PASSWORD, STAFF } from './people';

const MINUTES_A_STEP = 35;

interface Story {
  leader: string;
  /** A new group's. Without one, the invited join the leader's group. */
  name?: string;
  members?: string[];
  invited: string[];
  wishedOn: Day;
  /** Where it stops short of OST's confirmation. */
  until?: 'invited' | 'signed';
  code?: string;
}

const signature = (party: string, position: string) => ({
  position,
  place: COMPANIES.find(({ code }) => code === party)!.town,
  password: DEMO_PASSWORD,
});

/** The invitation, each acceptance, each signature, and OST's. */
function requestSteps(from: Instant, { leader, name, members = [], invited, wishedOn, until, code }: Story): Step[] {
  let id: string;
  const invite = async (stage: Stage) => {
    const change = { kind: name ? 'form' : 'join', name: name && marked(name), parties: invited, wishedOn } as const;
    ({ id } = await proposeGroupChange(await callerOfParty(stage, leader), change));
  };
  const accept = (party: string) => async (stage: Stage) =>
    acceptGroupInvitation(await callerOfParty(stage, party), { id });
  const sign = (party: string) => async (stage: Stage) =>
    signGroupRequest(await callerOfParty(stage, party), { id, ...signature(party, 'Administrator') });
  const confirm = async (stage: Stage) => {
    const input = { id, effectiveOn: wishedOn, groupCode: code, ...signature('OST', 'Operatore e tregut') };
    await confirmGroupRequest(await callerOf(stage, STAFF.marketOperator), input);
  };
  const signing = [...invited.map(accept), ...[leader, ...members, ...invited].map(sign)];
  const runs = [invite, ...(until === 'invited' ? [] : signing), ...(until ? [] : [confirm])];
  return runs.map((run, index) => ({ at: from + index * MINUTES_A_STEP * MINUTE_MS, run }));
}

/** The first has its group. The second lacks it, and its parties' form waits for OST. */
const CASCADES = [
  { name: 'Lumi i Zanave', plants: ['ZANA-01', 'ZANA-03', 'FLOCKA-01', 'BOLLA-01', 'BOLLA-02'], fee: '450000' },
  { name: 'Lumi i Kuçedrës', plants: ['KUCEDRA-01', 'KUCEDRA-02', 'PERRIA-01'], fee: '2400000' },
];

function cascadeSteps(setUpOn: Day, { firstDay, today }: Timeline): Step[] {
  const ids: string[] = [];
  async function register(stage: Stage): Promise<void> {
    const caller = await callerOf(stage, STAFF.marketOperator);
    for (const [index, { name, ...terms }] of CASCADES.entries()) {
      const fee = { feeCurrency: 'ALL', feePeriod: index === 0 ? 'monthly' : 'yearly' } as const;
      ids.push((await saveCascade(caller, { ...terms, ...fee, name: marked(name), validFrom: firstDay })).id);
    }
  }
  async function warn(stage: Stage): Promise<void> {
    const message = 'Ulim nivelin e liqenit para reshjeve. Prurja mbërrin te Floçka pas rreth 40 minutash.';
    const span = { day: addDays(today, 1), from: '17:00', until: '21:00' };
    await warnDownstream(await callerOfParty(stage, 'ZANA'), { id: ids[0]!, ...span, way: 'up', mw: '60', message });
  }
  return [
    { at: momentOn(setUpOn, '15:30'), run: register },
    { at: momentOn(addDays(today, -1), '16:10'), run: warn },
  ];
}

export function groupSteps(timeline: Timeline): Step[] {
  const { opening, firstDay, today, published } = timeline;
  const { month } = published[1];
  const setUpOn = addWorkingDays(dayAt(opening), 1);
  const wishedOn = firstDayOf(addMonths(monthOf(addDays(today, 7)), 1));
  const founded = GROUPS.flatMap(({ code, name, leader, members, latecomer }) => [
    ...requestSteps(momentOn(setUpOn, '09:10'), { code, name, leader, invited: members, wishedOn: firstDay }),
    ...(latecomer
      ? requestSteps(momentOn(addWorkingDays(`${month}-08`, 1), '10:20'), {
          leader,
          members,
          invited: [latecomer],
          wishedOn: `${month}-16`,
        })
      : []),
  ]);
  return [
    ...founded,
    ...cascadeSteps(setUpOn, timeline),
    ...requestSteps(momentOn(addDays(today, -2), '11:00'), {
      name: 'Kaskada e Kuçedrës',
      leader: 'KUCEDRA',
      invited: ['PERRIA'],
      wishedOn,
      until: 'signed',
    }),
    ...requestSteps(momentOn(addDays(today, -1), '13:45'), {
      name: 'Furnizuesit e Përrallave',
      leader: 'QEROSI',
      invited: ['KANDILI'],
      wishedOn,
      until: 'invited',
    }),
  ];
}
