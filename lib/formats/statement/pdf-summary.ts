import { directionOf, totalsInAll, unsigned, type Totals } from '@/lib/engine/imbalance/totals';
import { mwhText } from '@/lib/engine/quantities/energy';
import { PARAMETERS } from '@/lib/engine/rules/catalogue';
import { columns, heading, note, panel, paragraph, title, type StyledText } from '../pdf/blocks';
import { COLOUR, type Pdf } from '../pdf/page';
import { table, type Column } from '../pdf/table';
import { servicesOf } from './statement-facts';
import type { Statement } from './statement-wording';

const DEADLINES = [
  ['report', 'report_working_day'],
  ['disputesUntil', 'dispute_working_days'],
  ['invoice', 'invoice_working_day'],
  ['netting', 'netting_working_day'],
  ['payment', 'payment_working_day'],
] as const;

const addressBlock = (label: string, name: string, lines: string[]): StyledText[] => [
  { text: label, size: 8, colour: COLOUR.muted },
  { text: name, font: 'bold', size: 10 },
  ...lines.map((text) => ({ text })),
];

export function drawHead(pdf: Pdf, { data, words, t }: Statement): void {
  title(pdf, words.title, words.subtitle);
  const warnings = words.warnings.map((text) => ({ text, colour: COLOUR.warning }));
  if (warnings.length > 0) panel(pdf, warnings, 'warning');
  columns(pdf, [
    addressBlock(t('documents.issuedTo'), data.party.name, words.partyLines),
    addressBlock(t('documents.issuedBy'), t('documents.issuerName'), [t('documents.issuerPlace'), ...words.runLines]),
  ]);
}

/** Credits, debits and net, in EUR and, where a rate is known, in ALL. */
export function drawTotals(pdf: Pdf, { data, words, t, format }: Statement, label: string, eur: Totals): void {
  const currencies = [{ heading: 'EUR', totals: eur }];
  if (data.rate) currencies.push({ heading: words.allHeading, totals: totalsInAll(eur, data.rate.eurAll) });
  const figures = (part: keyof Totals) => currencies.map(({ totals }) => format.number(unsigned(totals[part]), 2));
  table(
    pdf,
    [{ heading: label, kind: 'prose' }, ...currencies.map(({ heading }): Column => ({ heading, kind: 'figure' }))],
    [
      { cells: [t('documents.totals.credit'), ...figures('credit')] },
      { cells: [t('documents.totals.debit'), ...figures('debit')] },
      { cells: [t(`documents.totals.${directionOf(eur.net)}`), ...figures('net')], strong: true },
    ],
    9,
  );
}

export function drawResult(pdf: Pdf, statement: Statement): void {
  const { data, words, t, format } = statement;
  const { totals } = data;
  const remarks = [
    ...words.shareBasis,
    ...(servicesOf(data).length > 0 ? [t('documents.result.servicesApart')] : []),
    words.notInvoice,
  ];
  panel(pdf, [
    { text: words.resultOf },
    { text: words.result, font: 'bold', size: 17, colour: COLOUR.accent },
    ...remarks.map((text) => ({ text, size: 8, colour: COLOUR.muted })),
  ]);
  drawTotals(pdf, statement, t('documents.totals.heading'), totals);
  const [long, short] = [format.exact(mwhText(totals.longWh), 3), format.exact(mwhText(totals.shortWh), 3)];
  paragraph(pdf, t('documents.totals.energy', { long, short, periods: format.number(data.lines.length) }));
  for (const text of [words.rate, ...words.legend]) note(pdf, text);
}

export function drawDeadlines(pdf: Pdf, { data, words, t, format }: Statement): void {
  heading(pdf, t('documents.deadlines.heading'));
  table(
    pdf,
    [
      { heading: words.column('event'), kind: 'prose' },
      { heading: words.column('date'), kind: 'label' },
      { heading: words.column('article'), kind: 'label' },
    ],
    DEADLINES.map(([step, parameter]) => ({
      cells: [
        t(`documents.deadlines.${step}`),
        format.day(data.calendar[step]),
        words.article(PARAMETERS[parameter].article),
      ],
    })),
  );
  note(pdf, t('documents.method.acts'));
}
