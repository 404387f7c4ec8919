import { SeriesChart } from '@/components/charts/series-chart';
import { hrefOf, type Address } from '@/components/ui/address';
import { Card } from '@/components/ui/card';
import { Tabs } from '@/components/ui/list-controls';
import { Table } from '@/components/ui/table';
import { DAY_TYPES, shapeFor, type ProfileFactor } from '@/lib/engine/month/profiles';
import { Decimal } from '@/lib/engine/quantities/decimal';
import { clockHour, HOURS, MONTH_NUMBERS } from '@/lib/market/registers/register-fields';
import { getLanguage } from '@/lib/platform/i18n/request-language';

const COLOURS = { working: 'accent', saturday: 'muted', holiday: 'short' } as const;

/** The factors that the settlement would take in one month, for each type of day. */
export async function FactorsCard({
  shapes,
  address,
  month,
}: {
  shapes: ProfileFactor[];
  address: Address;
  month: number;
}) {
  const { t, format } = await getLanguage();
  const byType = shapes.some(({ dayType }) => dayType !== null);
  const series = (byType ? DAY_TYPES : DAY_TYPES.slice(0, 1)).map((dayType) => ({
    name: t(byType ? `registers.profiles.dayTypes.${dayType}` : 'registers.profiles.everyDayType'),
    colour: COLOURS[dayType],
    hours: shapeFor(shapes, month, dayType),
  }));
  const places = Math.max(
    2,
    ...series.flatMap(({ hours }) => hours ?? []).map((each) => new Decimal(each).decimalPlaces()),
  );
  const span = (hour: number) => `${clockHour(hour)}–${clockHour(hour + 1)}`;
  // The point at 24:00 gives the last hour's step its width.
  const points = [...HOURS, 24].map((at) => {
    const hour = Math.min(at, 23);
    const values = series.map(({ hours }) => hours?.[hour] ?? null);
    return { label: span(hour), tick: at % 3 === 0 ? clockHour(at) : undefined, values };
  });
  const title = t('registers.profiles.factors');
  return (
    <Card flush title={title}>
      <div className="space-y-4 border-b border-line p-4">
        {shapes.some((shape) => shape.month !== null) && (
          <Tabs
            label={t('common.month')}
            items={MONTH_NUMBERS.map((each) => ({
              href: hrefOf(address, { month: String(each) }),
              label: format.monthOfYear(each),
              current: each === month,
            }))}
          />
        )}
        <SeriesChart
          title={title}
          unit={t('registers.profiles.factor')}
          shape="steps"
          {...{ series, points, places }}
        />
      </div>
      <Table
        caption={title}
        rows={HOURS}
        columns={[
          { heading: t('registers.profiles.hour'), cell: span },
          ...series.map(({ name, hours }) => ({
            heading: name,
            numeric: true,
            cell: (hour: number) => (hours?.[hour] ? format.number(hours[hour], places) : '–'),
          })),
        ]}
      />
    </Card>
  );
}
