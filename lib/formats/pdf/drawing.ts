import { INKS, type Drawing } from '../drawing';
import { contentWidth, keepTogether, leftEdge, line, printable, setStyle, type Pdf } from './page';

/** In the middle of the page, `scale` points to a unit. */
export function drawing(pdf: Pdf, { width, height, shapes }: Drawing, scale = 0.74): void {
  keepTogether(pdf, height * scale);
  const top = pdf.y;
  pdf
    .save()
    .translate(leftEdge(pdf) + (contentWidth(pdf) - width * scale) / 2, top)
    .scale(scale);
  for (const shape of shapes) {
    if (shape.kind === 'text') {
      const text = printable(shape.text);
      setStyle(pdf, { font: shape.bold ? 'bold' : 'regular', size: shape.size, colour: INKS[shape.ink] });
      const before = { start: 0, middle: 0.5, end: 1 }[shape.anchor] * pdf.widthOfString(text);
      line(pdf, text, shape.x - before, shape.y - 0.93 * shape.size);
      continue;
    }
    shape.points.forEach(([x, y], index) => (index === 0 ? pdf.moveTo(x, y) : pdf.lineTo(x, y)));
    if (shape.kind === 'area') pdf.fill(INKS[shape.ink]);
    else (shape.dashed ? pdf.dash(5, { space: 4 }) : pdf.undash()).lineWidth(shape.width).stroke(INKS[shape.ink]);
  }
  pdf.restore();
  pdf.y = top + height * scale + 8;
}
