import { COLOUR, contentWidth, fits, leftEdge, line, newPage, printable, rule, setStyle, type Pdf } from './page';

export interface Column {
  heading: string;
  /** `prose` wraps. A `label` and a `figure` are never broken: the type shrinks if they need more room than there is. */
  kind: 'prose' | 'label' | 'figure';
}

export interface Row {
  cells: readonly string[];
  strong?: boolean;
  /** Rows with the same band stand under one subheading, which is repeated on each page. */
  band?: string;
}

export const prose = (heading: string): Column => ({ heading, kind: 'prose' });
export const label = (heading: string): Column => ({ heading, kind: 'label' });
/** A unit in brackets goes on a line of its own. */
export const figure = (heading: string): Column => ({ heading: heading.replace(' (', '\n('), kind: 'figure' });

const PADDING = 3.5;
const MIN_PROSE_WIDTH = 110;

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
const printableLines = (text: string): string => text.split('\n').map(printable).join('\n');
const fontOf = ({ strong }: Row) => (strong ? 'bold' : 'regular');

function measure(pdf: Pdf, columns: readonly Column[], rows: readonly Row[], wantedSize: number) {
  const needed = columns.map(({ heading, kind }, index) => {
    pdf.font('bold').fontSize(wantedSize);
    let widest = Math.max(...heading.split(/\s/).map((word) => pdf.widthOfString(`${word} `)));
    if (kind === 'prose') return Math.max(widest, MIN_PROSE_WIDTH);
    for (const row of rows) widest = Math.max(widest, pdf.font(fontOf(row)).widthOfString(row.cells[index] ?? ''));
    return widest + 1;
  });
  const room = contentWidth(pdf) - 2 * PADDING * columns.length;
  const scale = Math.min(1, room / sum(needed));
  const weights = columns.map(({ kind }) => (kind === 'prose' ? 5 : 1));
  const spare = (room - scale * sum(needed)) / sum(weights);
  return { size: wantedSize * scale, widths: needed.map((width, index) => scale * width + spare * weights[index]!) };
}

/** A table across the page, with its headings repeated on every page that it runs on to. */
export function table(pdf: Pdf, columns: readonly Column[], rows: readonly Row[], wantedSize = 8.5): void {
  const { size, widths } = measure(pdf, columns, rows, wantedSize);
  const lefts = widths.map((_, index) => leftEdge(pdf) + sum(widths.slice(0, index)) + PADDING * (2 * index + 1));
  const inset = size * (size < 8 ? 0.16 : 0.3);
  const lineHeight = pdf.font('regular').fontSize(size).currentLineHeight(true);
  const header: Row = { cells: columns.map(({ heading }) => heading), strong: true };
  const wraps = (row: Row, index: number): boolean => row === header || columns[index]?.kind === 'prose';

  function heightOf(row: Row): number {
    pdf.font(fontOf(row));
    const heights = row.cells.map((text, index) =>
      wraps(row, index) ? pdf.heightOfString(printableLines(text), { width: widths[index] }) : 0,
    );
    return Math.max(lineHeight, ...heights) + 2 * inset;
  }

  function drawRow(row: Row, height: number): void {
    const top = pdf.y;
    if (row === header) pdf.rect(leftEdge(pdf), top, contentWidth(pdf), height).fill(COLOUR.tint);
    setStyle(pdf, { font: fontOf(row), size });
    row.cells.forEach((text, index) => {
      const [left, width] = [lefts[index]!, widths[index]!];
      const align = columns[index]?.kind === 'figure' ? 'right' : 'left';
      if (wraps(row, index)) pdf.text(printableLines(text), left, top + inset, { width, align });
      else if (text) line(pdf, printable(text), align === 'right' ? left + width : left, top + inset, align);
    });
    rule(pdf, top + height);
    pdf.y = top + height;
  }

  function drawBand(text: string): void {
    const top = pdf.y;
    line(setStyle(pdf, { font: 'bold', size, colour: COLOUR.accent }), text, lefts[0]!, top + 3 * inset);
    pdf.y = top + bandHeight;
    rule(pdf, pdf.y, COLOUR.accent);
  }

  const [headerHeight, bandHeight] = [heightOf(header), lineHeight + 4 * inset];
  rows.forEach((row, index) => {
    const height = heightOf(row);
    const opensBand = row.band !== rows[index - 1]?.band;
    const turns = !fits(pdf, height + (opensBand ? bandHeight : 0) + (index === 0 ? headerHeight : 0));
    if (turns) newPage(pdf);
    if (turns || index === 0) drawRow(header, headerHeight);
    if (row.band && (turns || opensBand)) drawBand(row.band);
    drawRow(row, height);
  });
  pdf.y += 6;
}
