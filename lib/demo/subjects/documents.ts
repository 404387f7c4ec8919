import { addDays, daysBetween, type Day } from '@/lib/engine/time/days';
import { getDayDocument } from '@/lib/market/documents/get-day-document';
import { issueDayDocuments } from '@/lib/market/documents/issue-documents';
import { receiveBorderFile, receiveScheduleFile } from '@/lib/market/documents/receive-schedule';
import { SYSTEM, type Caller } from '@/lib/market/use-case/caller';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { callerOfParty } from './people';
import { firstNominatedDay } from './schedules';

/** A trading system that comes with a token. */
const byApi = (caller: Caller): Caller =>
  caller.actor.kind === 'user' ? { ...caller, actor: { ...caller.actor, scopes: ['read', 'write'] } } : caller;

/** The values in force as a document of this revision, so that the day's story stays as it is. */
async function documentOf(caller: Caller, day: Day, revision: number, edit = (xml: string) => xml) {
  const { name, bytes } = await getDayDocument(caller, { day, document: 'schedule' });
  const xml = new TextDecoder().decode(bytes).replace(/<revisionNumber>\d+/, `<revisionNumber>${revision}`);
  return { name: name.replace('.xml', `-r${revision}.xml`), bytes: new TextEncoder().encode(edit(xml)) };
}

/** A slip of the finger in the first series' third hour. */
const mistyped = (xml: string): string => xml.replace('<position>3</position><quantity>', '$&1');

function daySteps(day: Day): Step[] {
  const step = (time: string, run: (stage: Stage) => Promise<unknown>): Step => ({
    at: momentOn(addDays(day, -1), time),
    run: async (stage) => void (await run(stage)),
  });
  const post = (revision: number, edit?: (xml: string) => string) => async (stage: Stage) => {
    const caller = byApi(await callerOfParty(stage, 'ZANA'));
    return receiveScheduleFile(caller, await documentOf(caller, day, revision, edit));
  };
  return [
    step('11:20', post(1, mistyped)),
    step('11:23', post(2)),
    step('11:31', async (stage) => {
      const caller = await callerOfParty(stage, 'KANDILI');
      const workbook = await getDayDocument(caller, { day, document: 'xlsx', locale: 'sq' });
      return receiveScheduleFile(caller, { ...workbook, day, locale: 'sq' });
    }),
    step('11:40', async (stage) => {
      const caller = await callerOf(stage, { email: 'dispatcher@neighbour.example' });
      return receiveBorderFile(caller, await documentOf(caller, day, 1));
    }),
    step('14:04', post(3)),
  ];
}

export function documentSteps(timeline: Timeline): Step[] {
  const { now, today } = timeline;
  const issue = (day: Day, at: number): Step => ({
    at,
    run: async ({ portal }) => void (await issueDayDocuments({ portal, actor: SYSTEM }, { day })),
  });
  const issued = daysBetween(firstNominatedDay(timeline), addDays(today, 1)).flatMap((day) => [
    ...['11:15', '14:02'].map((time) => issue(day, momentOn(addDays(day, -1), time))),
    issue(day, now),
  ]);
  return [...[addDays(today, -1), today].flatMap(daySteps), ...issued].filter(({ at }) => at <= now);
}
