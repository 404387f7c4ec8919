import { tallyOf, type Reading, type Tally } from '@/lib/engine/metering/read-day';
import { mwhText } from '@/lib/engine/quantities/energy';
import { daysOf, type Day, type Month } from '@/lib/engine/time/days';
import { timeAt } from '@/lib/engine/time/market-time';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { SeriesChart, type ChartSeries } from '../charts/series-chart';

interface Bar {
  label: string;
  tick?: string;
  tally?: Tally;
}

const SIDES = [
  { side: 'injection', colour: 'accent', estimate: 'estimatedInjectionWh' },
  { side: 'withdrawal', colour: 'short', estimate: 'estimatedWithdrawalWh' },
] as const;

/** Estimates stand in grey on what was metered. Where energy goes both ways, the lesser way hangs below the line. */
async function ReadingsChart({ title, bars }: { title: string; bars: Bar[] }) {
  const { t } = await getLanguage();
  const used = (whOf: (tally: Tally) => bigint): boolean => bars.some(({ tally }) => tally && whOf(tally) !== 0n);
  const netWh = bars.reduce((sum, { tally }) => sum + (tally ? tally.injectionWh - tally.withdrawalWh : 0n), 0n);
  const sides = netWh < 0n ? SIDES.toReversed() : SIDES;
  const series = sides.flatMap(({ side, colour, estimate }, index) => {
    const sign = index === 0 ? 1n : -1n;
    const metered = (tally: Tally) => sign * (tally[`${side}Wh`] - tally[estimate]);
    const parts: (ChartSeries & { whOf(tally: Tally): bigint })[] = [
      { name: t(`common.energy.${side}`), colour, whOf: metered },
      { name: t(`metering.estimateOf.${side}`), colour: 'muted', whOf: (tally) => sign * tally[estimate] },
    ];
    return parts.filter(({ whOf }) => used(whOf));
  });
  return (
    <SeriesChart
      title={title}
      unit="MWh"
      shape="bars"
      places={3}
      series={series.map(({ name, colour }) => ({ name, colour }))}
      points={bars.map(({ tally, ...bar }) => {
        const known = tally && tally.periods.metered + tally.periods.estimated > 0;
        return { ...bar, values: series.map(({ whOf }) => (known ? mwhText(whOf(tally)) : null)) };
      })}
    />
  );
}

export async function MonthChart({ month, days }: { month: Month; days: (Tally & { day: Day })[] }) {
  const { t, format } = await getLanguage();
  const bars = daysOf(month).map((day) => ({
    label: `${format.weekday(day)}, ${format.day(day)}`,
    tick: String(Number(day.slice(8))),
    tally: days.find((each) => each.day === day),
  }));
  return <ReadingsChart title={t('metering.byDay')} bars={bars} />;
}

export async function DayChart({ periods }: { periods: Reading[] }) {
  const { t, format } = await getLanguage();
  const bars = periods.map((reading) => ({
    label: format.period(reading.start, reading.minutes),
    tick: timeAt(reading.start).endsWith(':00') ? timeAt(reading.start).slice(0, 2) : undefined,
    tally: tallyOf([reading]),
  }));
  return <ReadingsChart title={t('metering.readings')} bars={bars} />;
}
