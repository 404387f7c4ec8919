import { z } from 'zod';
import { ibr } from '@/lib/engine/rules/articles';
import { addMonths, monthOf } from '@/lib/engine/time/days';
import { DEADLINES } from '@/lib/engine/time/working-days';
import { calendarFeed } from '@/lib/formats/calendar-feed';
import { describeArticle } from '@/lib/formats/terms';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { isDemo } from '../installation/installation';
import { loadCalendar } from '../settlement/run-terms';
import { query } from '../use-case/use-case';
import { loadReviewPeriods } from './review-periods';

const MONTHS = { back: 6, ahead: 12 };

const ARTICLES = { report: '13(2)', disputesUntil: '13(3)', invoice: '13(4)', netting: '13(5)', payment: '13(4)' };

/** IBR 13: every deadline as iCalendar, with the review period of each month's latest revision. */
export const getCalendarFeed = query({
  permission: 'public',
  input: z.object({ locale: z.enum(LOCALES) }),
  async run(context, { locale }) {
    const { db, today, now } = context;
    const words = language(locale);
    const { t, format } = words;
    const calendarOf = await loadCalendar(db);
    const reviews = await loadReviewPeriods(context);
    const demo = await isDemo(db);
    const first = addMonths(monthOf(today), -MONTHS.back);
    const months = Array.from({ length: MONTHS.back + MONTHS.ahead + 1 }, (_, step) => addMonths(first, step));
    const reopened = reviews.filter(({ month, until }) => month < first && monthOf(until) >= first);

    const events = [...reopened.map(({ month }) => month), ...months].flatMap((month) => {
      const review = reviews.find((each) => each.month === month);
      const calendar = calendarOf(month);
      return DEADLINES.map((name) => {
        const own = name === 'disputesUntil' ? review : undefined;
        const summary = t('cycle.feed.summary', { deadline: t(`common.deadline.${name}`), month: format.month(month) });
        const revision =
          own && own.revision > 1 ? ` (${t('settlement.run.revision', { revision: own.revision })})` : '';
        return {
          uid: `${month}-${name}@${demo ? 'demo.' : ''}ost-portal`,
          day: own?.until ?? calendar[name],
          summary: summary + revision,
          description: `${t(`cycle.feed.about.${name}`)} (${describeArticle(ibr(ARTICLES[name]), words)})`,
        };
      });
    });
    return calendarFeed(`${t('cycle.feed.name')}${demo ? ' (demo)' : ''}`, events, now);
  },
});
