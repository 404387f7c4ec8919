import { COLOUR, contentWidth, keepTogether, leftEdge, printable, setStyle, type Pdf, type TextStyle } from './page';

const LINE_GAP = 1.5;
/** A heading stays with at least this much of what follows it. */
const ROOM_AFTER_HEADING = 70;

export type StyledText = TextStyle & { text: string };

function heightOf(pdf: Pdf, texts: readonly StyledText[], width: number): number {
  const options = { width, lineGap: LINE_GAP };
  return texts.reduce((sum, each) => sum + setStyle(pdf, each).heightOfString(printable(each.text), options), 0);
}

function stack(pdf: Pdf, texts: readonly StyledText[], x: number, y: number, width: number): void {
  pdf.y = y;
  for (const each of texts) setStyle(pdf, each).text(printable(each.text), x, pdf.y, { width, lineGap: LINE_GAP });
}

/** Texts side by side in equal columns, each wrapping within its own. */
export function columns(pdf: Pdf, stacks: readonly (readonly StyledText[])[], spaceAfter = 10): void {
  const gutter = 18;
  const width = (contentWidth(pdf) + gutter) / stacks.length - gutter;
  const height = Math.max(...stacks.map((texts) => heightOf(pdf, texts, width)));
  keepTogether(pdf, height);
  const top = pdf.y;
  stacks.forEach((texts, index) => stack(pdf, texts, leftEdge(pdf) + index * (width + gutter), top, width));
  pdf.y = top + height + spaceAfter;
}

export function title(pdf: Pdf, text: string, subtitle: string): void {
  columns(pdf, [
    [
      { text, font: 'bold', size: 18 },
      { text: subtitle, size: 11, colour: COLOUR.muted },
    ],
  ]);
}

export function heading(pdf: Pdf, text: string): void {
  keepTogether(pdf, ROOM_AFTER_HEADING + 20);
  if (pdf.y > pdf.page.margins.top) pdf.y += 8;
  columns(pdf, [[{ text, font: 'bold', size: 11.5, colour: COLOUR.accent }]], 3);
}

export const paragraph = (pdf: Pdf, text: string): void => columns(pdf, [[{ text }]], 5);
export const note = (pdf: Pdf, text: string): void => columns(pdf, [[{ text, size: 8, colour: COLOUR.muted }]], 4);

/** A tinted box, for a document's main result or for a warning. */
export function panel(pdf: Pdf, texts: readonly StyledText[], tone: 'accent' | 'warning' = 'accent'): void {
  const padding = 8;
  const [left, width] = [leftEdge(pdf), contentWidth(pdf)];
  const height = heightOf(pdf, texts, width - 3 * padding) + 2 * padding;
  keepTogether(pdf, height);
  const top = pdf.y;
  pdf.rect(left, top, width, height).fill(tone === 'accent' ? COLOUR.tint : COLOUR.warningTint);
  pdf.rect(left, top, 2.5, height).fill(COLOUR[tone]);
  stack(pdf, texts, left + 1.5 * padding, top + padding + 1, width - 3 * padding);
  pdf.y = top + height + 9;
}
