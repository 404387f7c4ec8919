import type { Span } from '@/lib/engine/capacity/spans';
import { thin, type Extremes, type Slice, type Step } from '@/lib/engine/publication/thin';
import { HOUR_MS, MINUTE_MS } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { spanText } from '../capacity/wording';
import { ChartReadout, type Reading } from './chart-readout';
import { timeTicks, valueTicks } from './time-axis';

const COLOURS = {
  accent: 'var(--color-accent)',
  short: 'var(--color-short)',
  muted: 'var(--color-control)',
  good: 'var(--color-good)',
  ink: 'var(--color-ink)',
  bad: 'var(--color-bad)',
};

/** A month of hours is drawn whole. More would be finer than the screen. */
const MAX_SLICES = 745;
const THINNED_SLICES = 366;
const [WIDTH, HEIGHT] = [4000, 1000];

export interface TimeLine {
  name: string;
  colour: keyof typeof COLOURS;
  dashed?: boolean;
}

interface Props {
  title: string;
  unit: string;
  span: Span;
  lines: TimeLine[];
  steps: Step[];
  /** The least number of decimals shown. */
  places?: number;
}

/** A slice is a level, or a box from its lowest value to its highest. The outline runs along the tops and back. */
function pathOf(slices: Slice[], line: number, x: (at: number) => number, y: (value: string) => number): string {
  const runs: (Span & Extremes)[][] = [];
  for (const { start, end, values } of slices) {
    const [extremes, run] = [values[line], runs.at(-1)];
    if (!extremes) continue;
    if (run?.at(-1)?.end === start) run.push({ start, end, ...extremes });
    else runs.push([{ start, end, ...extremes }]);
  }
  return runs
    .map((run) => {
      const tops = run.map(({ high, end }) => `V${y(high)}H${x(end)}`);
      const bottoms = run.map(({ low, start }) => `V${y(low)}H${x(start)}`).reverse();
      const boxed = slices.some(({ values }) => values[line]?.low !== values[line]?.high);
      return `M${x(run[0]!.start)} ${y(run[0]!.high)}${tops.join('')}${boxed ? `${bottoms.join('')}Z` : ''}`;
    })
    .join('');
}

/** Steps over time, drawn on the server: the public's phones get a picture and no chart library. */
export async function TimeChart({ title, unit, span, lines, steps, places = 2 }: Props) {
  const { t, format } = await getLanguage();
  const slices = thin(steps, span, steps.length > MAX_SLICES ? THINNED_SLICES : MAX_SLICES);
  const all = slices.flatMap(({ values }) =>
    values.flatMap((each) => (each ? [Number(each.low), Number(each.high)] : [])),
  );
  const ticks = valueTicks(Math.min(...all), Math.max(...all));
  const across = (at: number) => Math.min(1, Math.max(0, (at - span.start) / (span.end - span.start)));
  const down = (value: string | number) => (ticks.at(-1)! - Number(value)) / (ticks.at(-1)! - ticks[0]!);
  const [x, y] = [
    (at: number) => Math.round(across(at) * WIDTH),
    (value: string | number) => Math.round(down(value) * HEIGHT),
  ];

  const figure = (value: string) => format.exact(value, places);
  const readings = slices.map(({ start, end, values }): Reading => [
    Number(across(start).toFixed(4)),
    Number(across(end).toFixed(4)),
    end - start < HOUR_MS
      ? `${format.day(dayAt(start))}, ${format.period(start, (end - start) / MINUTE_MS)}`
      : spanText({ start, end }, format),
    ...values.map((each) =>
      !each ? '–' : each.low === each.high ? figure(each.low) : `${figure(each.low)} … ${figure(each.high)}`,
    ),
  ]);
  const labels = ticks.map((tick) => format.number(tick));

  return (
    <figure className="flow-root text-xs text-muted">
      <figcaption className="mb-4 flex flex-wrap gap-x-4 gap-y-1">
        <span className="mr-auto">{unit}</span>
        {lines.map(({ name, colour, dashed }) => (
          <span key={name} className="flex items-center gap-1.5">
            <span
              className={`w-4 border-t-2 ${dashed ? 'border-dashed' : ''}`}
              style={{ borderColor: COLOURS[colour] }}
            />
            {name}
          </span>
        ))}
      </figcaption>
      <div
        role="img"
        aria-label={title}
        className="relative mb-6 h-52 text-ink sm:h-64"
        style={{ marginLeft: `${Math.max(...labels.map(({ length }) => length)) + 1}ch` }}
      >
        {ticks.map((tick, index) => (
          <span
            key={tick}
            className="absolute right-full mr-1.5 -translate-y-1/2 text-muted tabular-nums"
            style={{ top: `${down(tick) * 100}%` }}
          >
            {labels[index]}
          </span>
        ))}
        {timeTicks(span, format).map(({ at, label }) => (
          <span
            key={at}
            className="absolute top-full -translate-x-1/2 pt-1.5 whitespace-nowrap text-muted"
            style={{ left: `${across(at) * 100}%` }}
          >
            {label}
          </span>
        ))}
        <svg
          viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
          preserveAspectRatio="none"
          aria-hidden
          className="size-full overflow-visible *:[vector-effect:non-scaling-stroke]"
        >
          {ticks.map((tick) => (
            <path key={tick} d={`M0 ${y(tick)}H${WIDTH}`} stroke={tick === 0 ? COLOURS.muted : 'var(--color-line)'} />
          ))}
          {lines.map(({ name, colour, dashed }, line) => {
            const path = pathOf(slices, line, x, y);
            return (
              <path
                key={name}
                d={path}
                stroke={COLOURS[colour]}
                strokeWidth={slices.length > 200 ? 1 : 1.75}
                strokeDasharray={dashed && slices.length <= 200 ? '5 4' : undefined}
                fill={path.endsWith('Z') ? COLOURS[colour] : 'none'}
                fillOpacity={0.2}
              />
            );
          })}
        </svg>
        <ChartReadout names={lines.map(({ name }) => name)} readings={readings} />
      </div>
      {slices.length < steps.length && <p>{t('publication.series.thinned')}</p>}
    </figure>
  );
}
