import { DAY_MS, type Day, type Month } from '@/lib/engine/time/days';
import { DEADLINES, type SettlementCalendar } from '@/lib/engine/time/working-days';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { Card } from '../ui/card';
import { Facts } from '../ui/facts';

export async function Deadlines({ calendar }: { calendar: SettlementCalendar }) {
  const { t, format } = await getLanguage();
  return (
    <Card title={t('settlement.readiness.deadlines')}>
      <Facts
        items={DEADLINES.map((name) => ({ label: t(`common.deadline.${name}`), value: format.day(calendar[name]) }))}
      />
    </Card>
  );
}

/** The next deadlines of any of these months, each with the days left. */
export async function ComingDeadlines({
  months,
  today,
}: {
  months: { month: Month; calendar: SettlementCalendar }[];
  today: Day;
}) {
  const { t, format, locale } = await getLanguage();
  const coming = months
    .flatMap(({ month, calendar }) => DEADLINES.map((name) => ({ month, name, day: calendar[name] })))
    .filter(({ day }) => day >= today)
    .sort((a, b) => a.day.localeCompare(b.day))
    .slice(0, DEADLINES.length);
  return (
    <Card title={t('settlement.home.deadlines')} flush>
      <ul className="divide-y divide-line">
        {coming.map(({ month, name, day }) => (
          <li key={month + name} className="grid grid-cols-[1fr_auto] gap-x-3 px-4 py-2">
            <span className="font-medium">{t(`common.deadline.${name}`)}</span>
            <span className="text-right tabular-nums">{format.day(day)}</span>
            <span className="text-xs text-muted">{t('settlement.home.forMonth', { month: format.month(month) })}</span>
            <span className="text-right text-xs text-muted">
              {t('settlement.home.inDays', { count: (Date.parse(day) - Date.parse(today)) / DAY_MS })}
            </span>
          </li>
        ))}
      </ul>
      <p className="border-t border-line px-4 py-2 text-xs text-muted">
        <a href={`/feeds/calendar.ics?lang=${locale}`} className="link">
          {t('cycle.feed.link')}
        </a>{' '}
        {t('cycle.feed.help')}
      </p>
    </Card>
  );
}
