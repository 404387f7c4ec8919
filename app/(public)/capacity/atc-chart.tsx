import { SeriesChart } from '@/components/charts/series-chart';
import type { Atc } from '@/lib/engine/capacity/atc';
import { covers, hoursIn, type Span } from '@/lib/engine/capacity/spans';
import { HOUR_MS } from '@/lib/engine/time/days';
import { dayAt, timeAt } from '@/lib/engine/time/market-time';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** A month's axis is marked in days, and one day's in hours. */
export async function AtcChart({ title, span, stretches }: { title: string; span: Span; stretches: Atc[] }) {
  const { t, format } = await getLanguage();
  const oneDay = hoursIn(span) <= 25;
  const points = Array.from({ length: hoursIn(span) }, (_, hour) => {
    const start = span.start + hour * HOUR_MS;
    const atc = stretches.find((each) => covers(each, start));
    const dayTick = timeAt(start) === '00:00' ? String(Number(dayAt(start).slice(8))) : undefined;
    return {
      label: `${format.day(dayAt(start))}, ${format.period(start, 60)}`,
      tick: oneDay ? timeAt(start).slice(0, 2) : dayTick,
      values: atc?.agreed ? [atc.ntcMw, atc.allocatedMw, atc.atcMw].map(String) : [null, null, null],
    };
  });
  return (
    <SeriesChart
      title={title}
      unit="MW"
      shape="steps"
      places={0}
      series={[
        { name: t('capacity.atc.ntc'), colour: 'muted' },
        { name: t('capacity.atc.allocated'), colour: 'short' },
        { name: t('capacity.atc.atc'), colour: 'accent' },
      ]}
      points={points}
    />
  );
}
