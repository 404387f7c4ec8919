import type { Language } from '@/lib/platform/i18n/translator';
import type { TextTable } from '../calc/calculation';
import { area, stroke, words, type Drawing, type Point, type Shape } from '../drawing';
import type { Direction } from './wording';

const [WIDTH, HEIGHT] = [560, 270];
const [LEFT, RIGHT, TOP, BOTTOM] = [44, 540, 46, 230];

const SERIES = [
  { key: 'worstPercent', name: 'worst', ink: 'accent', dashed: false, legendX: LEFT },
  { key: 'intactPercent', name: 'intact', ink: 'muted', dashed: true, legendX: LEFT + 250 },
] as const;

/** From 0 to at least `most`, in round steps. */
function ticksTo(most: number): number[] {
  const power = 10 ** Math.floor(Math.log10(most / 6));
  const step = [1, 2, 5, 10].map((factor) => factor * power).find((each) => each * 6 >= most)!;
  return Array.from({ length: Math.ceil(most / step) + 1 }, (_, index) => index * step);
}

/** The worst loading against the shift, with the thermal limit and the largest secure shift. */
export function loadingChart({ name, curve, maxShiftMw }: Direction, { t, format }: Language): Drawing {
  const across = ticksTo(Math.max(10, ...curve.map(({ shiftMw }) => shiftMw)));
  const up = ticksTo(Math.max(110, ...curve.map(({ worstPercent }) => worstPercent ?? 0)));
  const x = (mw: number): number => LEFT + ((RIGHT - LEFT) * mw) / across.at(-1)!;
  const y = (percent: number): number => BOTTOM - ((BOTTOM - TOP) * percent) / up.at(-1)!;
  const level = (percent: number): Point[] => [
    [LEFT, y(percent)],
    [RIGHT, y(percent)],
  ];

  const series = SERIES.flatMap(({ key, ink, dashed, legendX, ...each }): Shape[] => {
    const points = curve.flatMap((point): Point[] => (point[key] === null ? [] : [[x(point.shiftMw), y(point[key])]]));
    const marks = dashed || points.length > 60 ? [] : points;
    return [
      stroke(
        [
          [legendX, 10],
          [legendX + 23, 10],
        ],
        ink,
        2,
        dashed,
      ),
      words(t(`studies.chart.${each.name}`), [legendX + 29, 14], 'text', { anchor: 'start' }),
      ...(points.length > 1 ? [stroke(points, ink, 2, dashed)] : []),
      ...marks.map(([a, b]) =>
        area(
          [
            [a - 3, b],
            [a, b - 3],
            [a + 3, b],
            [a, b + 3],
          ],
          ink,
        ),
      ),
    ];
  });
  const end = x(maxShiftMw);
  const largest = t('studies.chart.largest', { mw: format.number(maxShiftMw) });
  const shapes = [
    ...up.flatMap((percent) => [
      stroke(level(percent), 'rule'),
      words(`${format.number(percent)}%`, [LEFT - 6, y(percent) + 4], 'muted', { anchor: 'end' }),
    ]),
    ...across.map((mw) => words(format.number(mw), [x(mw), BOTTOM + 16], 'muted')),
    words(t('studies.chart.shift'), [(LEFT + RIGHT) / 2, HEIGHT - 6], 'muted'),
    stroke(level(100), 'bad'),
    words(t('studies.chart.limit'), [LEFT + 6, y(100) - 5], 'bad', { anchor: 'start' }),
    stroke(
      [
        [end, TOP - 4],
        [end, BOTTOM],
      ],
      'text',
    ),
    words(largest, [end, TOP - 9], 'text', { bold: true, anchor: end > WIDTH / 2 ? 'end' : 'start' }),
    ...series,
  ];
  return { label: `${t('studies.chart.title')}, ${name}. ${largest}`, width: WIDTH, height: HEIGHT, shapes };
}

export const curveTable = ({ curve }: Direction, { t, format }: Language): TextTable => ({
  title: t('studies.chart.title'),
  headings: [
    t('common.status'),
    t('studies.chart.shift'),
    ...SERIES.map(({ name }) => `${t(`studies.chart.${name}`)}, %`),
  ],
  labels: 1,
  rows: curve.map((point) => [
    t(point.secure ? 'studies.chart.secure' : 'studies.chart.insecure'),
    format.number(point.shiftMw),
    ...SERIES.map(({ key }) => (point[key] === null ? '–' : format.number(point[key], 1))),
  ]),
});
