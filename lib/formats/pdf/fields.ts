import { COLOUR, contentWidth, keepTogether, leftEdge, printable, rule, setStyle, type Pdf } from './page';

const LABEL_WIDTH = 165;
const GUTTER = 10;
const INSET = 2.2;

/** The filled fields of a form: a label and its value on each ruled line. */
export function fields(pdf: Pdf, pairs: readonly (readonly [label: string, value: string])[]): void {
  for (const [label, value] of pairs) {
    const cells = [
      { text: printable(label), colour: COLOUR.muted, offset: 0, width: LABEL_WIDTH - GUTTER },
      { text: printable(value), colour: COLOUR.text, offset: LABEL_WIDTH, width: contentWidth(pdf) - LABEL_WIDTH },
    ];
    const heights = cells.map(({ text, width }) => setStyle(pdf, {}).heightOfString(text, { width }));
    const height = Math.max(...heights) + 2 * INSET;
    keepTogether(pdf, height);
    const top = pdf.y;
    for (const { text, colour, offset, width } of cells) {
      setStyle(pdf, { colour }).text(text, leftEdge(pdf) + offset, top + INSET, { width });
    }
    rule(pdf, top + height);
    pdf.y = top + height;
  }
  pdf.y += 3;
}
