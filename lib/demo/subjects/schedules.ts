import { lineOf, scheduleOf, type Lines } from '@/lib/engine/schedules/lines';
import { addDays, daysBetween, MINUTE_MS, type Day } from '@/lib/engine/time/days';
import { endOfDay, hourAt, periodStarts } from '@/lib/engine/time/market-time';
import { bordersOn } from '@/lib/market/borders/borders';
import { standingReasons } from '@/lib/market/company/standing';
import { heldMw } from '@/lib/market/rights/held';
import { flowsByParty } from '@/lib/market/schedules/border-flows';
import { closeDayAheadGate } from '@/lib/market/schedules/close-gate';
import { deliverPositions } from '@/lib/market/schedules/deliver-positions';
import { partiesOn } from '@/lib/market/schedules/facts';
import { anyNominee } from '@/lib/market/schedules/nominators';
import { loadBook } from '@/lib/market/schedules/store';
import { enterBorderValues, submitBorderValues } from '@/lib/market/schedules/submit-border';
import { enterSchedule, submitSchedule } from '@/lib/market/schedules/submit-schedule';
import { SYSTEM } from '@/lib/market/use-case/caller';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { COMPANIES } from '../world/companies';
import { planDay } from '../world/day-plan';
import { callerOfParty, STAFF } from './people';

/** Before it, positions were imported. */
export const firstNominatedDay = ({ today }: Timeline): Day => addDays(today, -2);

/** These series go up by some megawatts in some hours of the clock. Where there are two, the schedule stays balanced. */
type Shift = [keys: string[], mw: number, from: number, until: number];

/** KANDILI believes that it bought more for the evening than KUCEDRA sold. */
const DISPUTED: Shift = [['purchase:KUCEDRA', 'consumption:'], 5, 18, 22];
const AGREED: Shift = [['sale:KANDILI', 'generation:'], 5, 18, 22];

/** Tomorrow's schedules that have not come in, and yesterday's that came by telephone. */
const AWAITED = ['QEROSI', 'XHUXHI'];
const TELEPHONED = 'PERRIA';

function shifted(day: Day, lines: Lines, [keys, mw, from, until]: Shift): Lines {
  const hours = periodStarts(day, 15).map(hourAt);
  const lineAt = (key: string) =>
    lineOf(hours.length, (at) =>
      Math.max(0, (lines[key]?.[at] ?? 0) + (hours[at]! >= from && hours[at]! < until ? mw * 1000 : 0)),
    );
  return { ...lines, ...Object.fromEntries(keys.map((key) => [key, lineAt(key)])) };
}

async function loadPlan({ portal }: Stage, day: Day): Promise<Map<string, Lines>> {
  const { db } = portal.database;
  const [parties, borders, held] = [await partiesOn(db, day), await bordersOn(db, day), await heldMw(db, day)];
  const codes = new Map([...parties, ...borders].map(({ id, code }) => [id, code]));
  return planDay(day, (party, border, flow, hour) => {
    const own = held.find(
      (each) => codes.get(each.partyId) === party && codes.get(each.borderId) === border && each.flow === flow,
    );
    return own?.mw[hour] ?? 0;
  });
}

async function nominate(stage: Stage, day: Day, code: string, lines: Lines): Promise<void> {
  const { db } = stage.portal.database;
  const { id, leader } = await anyNominee(db, day, code);
  if ((await standingReasons({ db, today: day }, id, day)).length > 0) return;
  await submitSchedule(await callerOfParty(stage, leader?.code ?? code), {
    day,
    for: code,
    schedule: scheduleOf(lines),
  });
}

async function change(stage: Stage, day: Day, code: string, shift: Shift): Promise<void> {
  const inForce = (await loadBook(stage.portal.database, day, code)).parties.get(code);
  if (inForce) await nominate(stage, day, code, shifted(day, inForce, shift));
}

/** Montenegro's operator signs in, and confirms a little less than was asked at noon. The other two send mail. */
async function answerForNeighbours(stage: Stage, day: Day): Promise<void> {
  const { parties } = await loadBook(stage.portal.database, day);
  const asked = flowsByParty(parties, 'ME');
  const schedule = scheduleOf(shifted(day, asked, [Object.keys(asked), -2, 12, 14]));
  await submitBorderValues(await callerOf(stage, { email: 'dispatcher@neighbour.example' }), { day, schedule });
  for (const border of ['GR', 'XK']) {
    const values = { schedule: scheduleOf(flowsByParty(parties, border)), reason: 'Vlerat erdhën me e-mail (demo)' };
    await enterBorderValues(await callerOf(stage, STAFF.dispatcher), { day, border, ...values });
  }
}

function daySteps({ today }: Timeline, day: Day): Step[] {
  const [yesterday, eve] = [addDays(today, -1), addDays(day, -1)];
  let plan: Promise<Map<string, Lines>> | undefined;
  async function send(stage: Stage, code: string): Promise<void> {
    const lines = (await (plan ??= loadPlan(stage, day))).get(code)!;
    if (day !== yesterday || code !== TELEPHONED) {
      return nominate(stage, day, code, code === 'KANDILI' && day >= yesterday ? shifted(day, lines, DISPUTED) : lines);
    }
    const entry = {
      day,
      for: code,
      schedule: scheduleOf(lines),
      reason: 'Pala ishte pa internet dhe e dha me telefon (demo)',
    };
    await enterSchedule(await callerOf(stage, STAFF.dispatcher), entry);
  }
  const step = (on: Day, time: string, run: (stage: Stage) => Promise<unknown>, minutesLater = 0): Step => ({
    at: momentOn(on, time) + minutesLater * MINUTE_MS,
    run: async (stage) => void (await run(stage)),
  });

  const senders = COMPANIES.filter(({ code }) => day <= today || !AWAITED.includes(code));
  return [
    ...senders.map(({ code }, index) => step(eve, '10:40', (stage) => send(stage, code), index)),
    step(eve, '11:10', (stage) => answerForNeighbours(stage, day)),
    step(eve, '14:01', ({ portal }) => closeDayAheadGate({ portal, actor: SYSTEM }, { day })),
    step(eve, '19:05', (stage) => change(stage, day, 'ZANA', [['sale:VITORJA', 'generation:'], 12, 7, 10])),
    step(eve, '19:20', (stage) => change(stage, day, 'VITORJA', [['purchase:ZANA', 'consumption:'], 12, 7, 10])),
    ...(day === yesterday ? [step(day, '09:30', (stage) => change(stage, day, 'KUCEDRA', AGREED))] : []),
  ];
}

const deliver = async ({ portal }: Stage): Promise<void> => deliverPositions({ portal, actor: SYSTEM }, {});

/** A step that is not due yet would be played early, outside its gate, so it is left out. */
export function scheduleSteps(timeline: Timeline): Step[] {
  const { now, today } = timeline;
  const days = daysBetween(firstNominatedDay(timeline), addDays(today, 1));
  return [
    ...days.flatMap((day) => daySteps(timeline, day)).filter(({ at }) => at <= now),
    ...days.filter((day) => day < today).map((day) => ({ at: endOfDay(day), run: deliver })),
    { at: now, run: deliver },
  ];
}
