import { instantOn } from '@/lib/engine/schedules/gates';
import { linesOf } from '@/lib/engine/schedules/lines';
import { mwOf } from '@/lib/engine/schedules/schedule';
import { addDays } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { runQueuedJobs } from '@/lib/market/jobs/run-job';
import { inWords } from '@/lib/market/notices/wording';
import { scheduleJobs } from '@/lib/market/schedules/jobs';
import { getScheduleDay } from '@/lib/market/schedules/read-day';
import { submitSchedule } from '@/lib/market/schedules/submit-schedule';
import { language } from '@/lib/platform/i18n/translator';
import { scheduleWith } from '../../support/schedules';

export const selling = (buyer, mw) => ({ 'generation:': mw, [`sale:${buyer}`]: mw });
export const buying = (seller, mw) => ({ 'consumption:': mw, [`purchase:${seller}`]: mw });

/** What the tests of nominations do in a market. `traders` holds a caller for each party, by its code. */
export function deskOf(market, traders) {
  const view = (party, day) => getScheduleDay(market.admin, { day, for: party });
  return {
    view,
    onEve: (day, time, ms = 0) => market.setClock(instantOn(addDays(day, -1), time) + ms),
    onDay: (day, time, ms = 0) => market.setClock(instantOn(day, time) + ms),
    send: (party, day, series, { minutes, ...rest } = {}) =>
      submitSchedule(traders[party], { day, schedule: scheduleWith(day, series, minutes), ...rest }),
    /** What a worker would do now for nominations. */
    async tick() {
      const { portal, system } = market;
      const now = await portal.clock.now();
      const moment = { ...system, now, today: dayAt(now.getTime()) };
      await portal.database.transaction((connection) => scheduleJobs.queueDue({ ...connection, ...moment }));
      await runQueuedJobs(portal);
    },
    /** The confirmed MW of one series, in the hours asked for. */
    async confirmed(party, day, key, hours = [0]) {
      const line = linesOf((await view(party, day)).confirmed?.schedule ?? null)[key];
      return hours.map((hour) => mwOf(line?.[hour * 4] ?? 0)).join(' ');
    },
    /** A user's notices about a day, in English. Putting them into Albanian too proves their values. */
    async told(caller, day) {
      const where = { userId: caller.actor.id, href: { contains: day } };
      const notices = await market.db.notice.findMany({ where, orderBy: { sequence: 'asc' } });
      for (const { wording } of notices) inWords(wording, language('sq'));
      return notices.map(({ wording }) => Object.values(inWords(wording, language('en'))).join(' | '));
    },
  };
}
