import type { Sides } from '@/lib/engine/grid/study/elements';
import type { DrawnElement } from '@/lib/engine/grid/study/study';
import type { Language } from '@/lib/platform/i18n/translator';
import { area, stroke, words, type Drawing, type Ink, type Point, type Shape } from '../drawing';
import { describeLimit, type Direction } from './wording';

const [WIDTH, MIDDLE, HEAD, ROW] = [560, 280, 30, 74];
/** Inland and at the border on the first side, then at the border and inland on the second. */
const COLUMNS = [42, 200, 360, 518] as const;
const MAX_TIES = 9;

interface Placed extends DrawnElement {
  /** The column of its left end; the right end has the next. `null` where it touches neither side. */
  column: number | null;
}

/** Turns an element so that its end on the first side, or inland from there, is on the left. */
function place(element: DrawnElement, sides: Sides, atBorder: Set<string>): Placed {
  const [first, second] = element.ends.map(({ zone }) => sides.findIndex((zones) => zones.includes(zone ?? '')));
  const column = first! + second! === 1 ? 1 : first === 0 || second === 0 ? 0 : first === 1 || second === 1 ? 2 : null;
  const [near, far] = element.ends.map(
    ({ bus }, end) => Number([first, second][end]! >= 0) + Number(atBorder.has(bus)),
  );
  const turns = column === 1 ? first === 1 : column === 0 ? near! > far! : far! > near!;
  return turns ? { ...element, column, ends: element.ends.toReversed(), mw: -element.mw } : { ...element, column };
}

const panel = (left: number, right: number, bottom: number, ink: Ink): Shape =>
  area(
    [
      [left, 0],
      [right, 0],
      [right, bottom],
      [left, bottom],
    ],
    ink,
  );

function drawRow(element: Placed, y: number, { limit }: Direction, sides: Sides, { t, format }: Language): Shape[] {
  const { id, column, ends, kv, mw, percent } = element;
  const broken = 'outage' in limit ? limit : null;
  const isLimit = broken?.kind === 'thermal' && broken.element === id;
  const isOutage = broken?.outage === id;
  const ink: Ink = isLimit ? 'bad' : isOutage ? 'warn' : 'accent';
  const [left, right] = [COLUMNS[column ?? 1]!, COLUMNS[(column ?? 1) + 1]!];
  const middle = (left + right) / 2;
  const tip = mw < 0 ? -6 : 6;
  const arrow: Point[] = [
    [middle + tip, y],
    [middle - tip, y - 6],
    [middle - tip, y + 6],
  ];
  const figures = [
    kv > 0 && `${format.number(kv)} kV`,
    `${format.number(Math.abs(mw), 0)} MW`,
    percent !== null && `${format.number(percent, 0)}%`,
  ];
  const tag = isLimit ? t('studies.diagram.limit') : isOutage ? t('studies.diagram.outage') : null;

  const nodes = ends.flatMap(({ bus, name, zone }, end) => {
    const x = end === 0 ? left : right;
    const breaks = broken?.kind !== 'thermal' && broken?.element === bus;
    const abroad = zone !== null && !sides.flat().includes(zone) ? ` (${zone})` : '';
    return [
      stroke(
        [
          [x, y - 8],
          [x, y + 8],
        ],
        breaks ? 'bad' : 'text',
        breaks ? 8 : 4,
      ),
      words((name.slice(0, 12) || bus) + abroad, [x, y + 21], breaks ? 'bad' : 'text', { bold: breaks }),
      ...(name ? [words(bus, [x, y + 32], 'muted', { size: 9.5 })] : []),
      ...(breaks ? [words(t('studies.diagram.voltage'), [x, y - 22], 'bad', { bold: true })] : []),
    ];
  });
  return [
    stroke(
      [
        [left, y],
        [right, y],
      ],
      ink,
      isLimit ? 4 : 2,
      isOutage,
    ),
    area(arrow, ink),
    words(figures.filter(Boolean).join(' · '), [middle, y - 10], 'text', { size: 10.5 }),
    ...(tag ? [words(tag, [middle, y - 23], ink, { bold: true })] : []),
    ...nodes,
  ];
}

/** The tie lines, a row each, and below them the elements inland or abroad that the limit names. */
export function borderDiagram(direction: Direction, sides: Sides, language: Language): Drawing {
  const { t, format } = language;
  const { drawn, limit, name } = direction;
  const ties = drawn.filter((element) => place(element, sides, new Set()).column === 1);
  const atBorder = new Set(ties.flatMap(({ ends }) => ends.map(({ bus }) => bus)));
  const named = 'outage' in limit ? [limit.element, limit.outage] : [];
  const isNamed = ({ id, ends }: DrawnElement) => named.includes(id) || ends.some(({ bus }) => named.includes(bus));
  const rank = ({ column }: Placed): number => (column === 1 ? 0 : column === null ? 2 : 1);
  const rows = drawn
    .filter((element) => ties.indexOf(element) < MAX_TIES || isNamed(element))
    .map((element) => place(element, sides, atBorder))
    .sort((a, b) => rank(a) - rank(b));

  const bottom = HEAD + ROW * rows.filter(({ column }) => column !== null).length + 8;
  const height = HEAD + ROW * rows.length + 28;
  const hidden = drawn.length - rows.length;
  const caption = [
    t('studies.diagram.caption'),
    hidden > 0 && t('studies.diagram.more', { count: format.number(hidden) }),
  ];
  const shapes = [
    panel(0, MIDDLE - 3, bottom, 'tint'),
    panel(MIDDLE + 3, WIDTH, bottom, 'ground'),
    words(sides[0].join('+'), [MIDDLE - 12, 19], 'muted', { size: 13, bold: true, anchor: 'end' }),
    words(sides[1].join('+'), [MIDDLE + 12, 19], 'muted', { size: 13, bold: true, anchor: 'start' }),
    ...rows.flatMap((row, index) =>
      drawRow(row, HEAD + ROW * index + 34 + (row.column === null ? 8 : 0), direction, sides, language),
    ),
    words(caption.filter(Boolean).join(' '), [MIDDLE, height - 4], 'muted', { size: 10 }),
  ];
  return {
    label: `${t('studies.diagram.title')}, ${name}. ${describeLimit(direction, t)}`,
    width: WIDTH,
    height,
    shapes,
  };
}
