import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { fonts } from './fonts';
import { COLOUR, contentWidth, leftEdge, line, newPage, printable, rule, setStyle, type Pdf } from './page';

/** What every page of a document carries. */
export interface Frame {
  title: string;
  issuer: string;
  locale: string;
  /** Taken from the data, never from the clock, so that the same data gives the same bytes. */
  date: Date;
  /** Such as "Preliminary": a page that is passed on alone still says so. */
  stamp: string;
  footer: string;
  pageNumber(page: number, pages: number): string;
}

function drawFrame(pdf: Pdf, frame: Frame, pageNumber: string): void {
  const [left, right, bottom] = [leftEdge(pdf), leftEdge(pdf) + contentWidth(pdf), pdf.page.height - 38];
  line(setStyle(pdf, { font: 'bold', size: 8.5, colour: COLOUR.accent }), frame.issuer, left, 33);
  line(setStyle(pdf, { font: 'bold', size: 8.5, colour: COLOUR.warning }), frame.stamp, right, 33, 'right');
  rule(pdf, 48, COLOUR.accent, 1);
  rule(pdf, bottom);
  setStyle(pdf, { size: 7.5, colour: COLOUR.muted });
  line(pdf, pageNumber, right, bottom + 5, 'right');
  pdf.text(printable(frame.footer), left, bottom + 5, { width: contentWidth(pdf) - 80, height: 20, ellipsis: true });
}

/** An A4 document: `draw` fills the pages, and each then gets the frame. */
export async function writePdf(frame: Frame, draw: (pdf: Pdf) => void): Promise<Uint8Array> {
  const pdf = new PDFDocument({
    autoFirstPage: false,
    bufferPages: true,
    displayTitle: true,
    lang: frame.locale,
    info: { Title: frame.title, Author: frame.issuer, Creator: 'ost-portal', CreationDate: frame.date },
  });
  for (const [name, bytes] of Object.entries(fonts())) pdf.registerFont(name, bytes);
  newPage(pdf, 'portrait');
  draw(pdf);
  const { count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page);
    drawFrame(pdf, frame, frame.pageNumber(page + 1, count));
  }
  pdf.end();
  return buffer(pdf);
}
