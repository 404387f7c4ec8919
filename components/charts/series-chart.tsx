'use client';

import {
  Bar,
  CartesianGrid,
  ComposedChart,
  Line,
  ReferenceLine,
  ResponsiveContainer,
  Tooltip,
  XAxis,
  YAxis,
} from 'recharts';
import { formatNumber } from '@/lib/platform/i18n/format-number';
import { useWords } from '../ui/words';

const COLOURS = { accent: 'var(--color-accent)', short: 'var(--color-short)', muted: 'var(--color-control)' };

export interface ChartSeries {
  name: string;
  colour: keyof typeof COLOURS;
}

export interface ChartPoint {
  /** In the tooltip. */
  label: string;
  /** On the axis; leave it out for most points of a long series. */
  tick?: string;
  /** Exact decimals, one for each series. They become floats only to be drawn. */
  values: (string | null)[];
}

interface Props {
  title: string;
  unit: string;
  /** Bars are stacked from zero, upward and downward. Steps hold each value for its period. */
  shape: 'bars' | 'steps';
  series: ChartSeries[];
  points: ChartPoint[];
  places?: number;
  /** Fits the axis to the values, for a line that moves little and far from zero. */
  fitted?: boolean;
}

/** Every chart has its table nearby, so this is one picture to a screen reader. */
export function SeriesChart({ title, unit, shape, series, points, places = 2, fitted }: Props) {
  const { locale } = useWords();
  // The last step needs a point to end at.
  const drawn = shape === 'steps' ? [...points, ...points.slice(-1)] : points;
  const data = drawn.map(({ values }, index) => ({
    index,
    values: values.map((value) => (value === null ? null : Number(value))),
  }));
  const axis = { tickLine: false, axisLine: false, tick: { fontSize: 12, fill: 'var(--color-muted)' } };

  function tooltip({ label }: { label?: string | number }) {
    const point = points[Number(label)];
    return (
      point && (
        <div className="rounded-md border border-line bg-white px-3 py-2 text-xs shadow-md">
          <p className="font-semibold">{point.label}</p>
          {series.map(({ name }, index) => (
            <p key={name} className="flex justify-between gap-4 tabular-nums">
              <span className="text-muted">{name}</span>
              {point.values[index] ? formatNumber(locale, point.values[index], places) : '–'}
            </p>
          ))}
        </div>
      )
    );
  }

  return (
    <figure>
      <figcaption className="mb-2 flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
        <span className="mr-auto">{unit}</span>
        {series.map(({ name, colour }) => (
          <span key={name} className="flex items-center gap-1.5">
            <span className="size-2.5 rounded-xs" style={{ background: COLOURS[colour] }} />
            {name}
          </span>
        ))}
      </figcaption>
      <div role="img" aria-label={title} className="h-64">
        <ResponsiveContainer>
          <ComposedChart data={data} stackOffset="sign" accessibilityLayer={false} margin={{ top: 6, right: 8 }}>
            <CartesianGrid vertical={false} stroke="var(--color-line)" />
            <XAxis
              {...axis}
              dataKey="index"
              ticks={points.flatMap(({ tick }, index) => (tick ? [index] : []))}
              tickFormatter={(index: number) => points[index]?.tick ?? ''}
            />
            <YAxis
              {...axis}
              width="auto"
              niceTicks="snap125"
              domain={fitted ? ['auto', 'auto'] : undefined}
              tickFormatter={(value: number) => formatNumber(locale, value)}
            />
            <ReferenceLine y={0} stroke="var(--color-control)" />
            <Tooltip content={tooltip} isAnimationActive={false} />
            {series.map(({ name, colour }, index) => {
              const common = { dataKey: `values[${index}]`, isAnimationActive: false };
              return shape === 'bars' ? (
                <Bar key={name} {...common} stackId="all" fill={COLOURS[colour]} maxBarSize={36} />
              ) : (
                <Line key={name} {...common} type="stepAfter" dot={false} stroke={COLOURS[colour]} strokeWidth={1.25} />
              );
            })}
          </ComposedChart>
        </ResponsiveContainer>
      </div>
    </figure>
  );
}
