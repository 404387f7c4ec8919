import type { FontName } from './fonts';

export type Pdf = PDFKit.PDFDocument;
export type Orientation = 'portrait' | 'landscape';

export const COLOUR = {
  accent: '#0b5cad',
  tint: '#eaf2fb',
  text: '#1a2230',
  muted: '#556070',
  rule: '#d3d9e1',
  warning: '#8a4b00',
  warningTint: '#fff4e0',
} as const;

export interface TextStyle {
  font?: FontName;
  size?: number;
  colour?: string;
}

export const setStyle = (pdf: Pdf, { font = 'regular', size = 9, colour = COLOUR.text }: TextStyle): Pdf =>
  pdf.font(font).fontSize(size).fillColor(colour);

/** Users' text can hold line ends and control characters, for which a font has no letter. */
export const printable = (text: string): string => text.replace(/\p{Cc}+/gu, ' ');

export const leftEdge = (pdf: Pdf): number => pdf.page.margins.left;
export const contentWidth = ({ page }: Pdf): number => page.width - page.margins.left - page.margins.right;
export const fits = (pdf: Pdf, height: number): boolean => pdf.y + height <= pdf.page.maxY();

export function newPage(pdf: Pdf, layout: Orientation = pdf.page.layout as Orientation): void {
  pdf.addPage({ size: 'A4', layout, margins: { top: 62, right: 42, bottom: 50, left: 42 } });
}

export function keepTogether(pdf: Pdf, height: number): void {
  if (!fits(pdf, height)) newPage(pdf);
}

export function rule(pdf: Pdf, y: number, colour: string = COLOUR.rule, thickness = 0.4): void {
  pdf.rect(leftEdge(pdf), y - thickness / 2, contentWidth(pdf), thickness).fill(colour);
}

/** One line that never wraps or turns the page. */
export function line(pdf: Pdf, text: string, x: number, y: number, align: 'left' | 'right' = 'left'): void {
  pdf.text(text, align === 'right' ? x - pdf.widthOfString(text) : x, y, { lineBreak: false });
}
