import { DEADLINES } from '@/lib/engine/time/working-days';
import type { ImbalanceTotals } from '@/lib/engine/imbalance/settle-accounts';
import { totalsInAll, type Totals } from '@/lib/engine/imbalance/totals';
import { mwhText } from '@/lib/engine/quantities/energy';
import { shareWording } from '../interconnection/share-wording';
import { COLOUR } from '../pdf/page';
import type { StatementMember } from './statement-data';
import type { Statement } from './statement-wording';
import { date, formula, header, input, STYLE, text, type Cell, type LineSheet, type Worksheet } from './xlsx-cells';
import type { MemberSheet } from './xlsx-lines';

const WIDTHS = [46, 17, 17, 17, 19, 19, 19, 17, 17];
const LETTERS_IN_A_LINE = 165;
const LETTERS_IN_A_NAME_LINE = 42;
const LINE_HEIGHT = 15.5;

/** Not every viewer fits a row to its wrapped text. */
const wrapped = (value: string, lettersInALine: number) =>
  ({ wrap: true, alignVertical: 'top', height: LINE_HEIGHT * Math.ceil(value.length / lettersInALine) }) as const;

/** Where the exchange rate stands: `summarySheet` writes it in its third row. */
export const RATE_CELL = '$B$3';

const sentence = (value: string, style = {}): Cell[] => [
  text(value, {
    columnSpan: WIDTHS.length,
    ...wrapped(value, LETTERS_IN_A_LINE),
    ...style,
  }),
];

/** The inner rounding removes the error of binary arithmetic, which would turn an exact half cent the wrong way. */
const toCents = (expression: string): string => `ROUND(ROUND(${expression},7),2)`;

interface TotalsLine {
  name: string;
  totals: Totals | ImbalanceTotals;
  /** The cells of a column that this line sums; `null` where it has none. */
  range(key: string): string | null;
}

/** EUR in columns B to D, ALL in E to G, and then the energies. */
function totalsRow({ name, totals, range }: TotalsLine, row: number, eurAll: string | undefined): Cell[] {
  const sum = (key: string, sign: '>' | '<'): string =>
    range(key) === null ? '0' : `${sign === '<' ? '-' : ''}SUMIF(${range(key)},"${sign}0")`;
  const three = (credit: string, debit: string, net: string, values: Totals): Cell[] => [
    formula(toCents(credit), values.credit, STYLE.cents),
    formula(toCents(debit), values.debit, STYLE.cents),
    { ...formula(`ROUND(${net},2)`, values.net, STYLE.cents), fontWeight: 'bold' },
  ];
  const energy = (sign: '>' | '<', wh: bigint): Cell => formula(sum('imbalance', sign), mwhText(wh), STYLE.mwh);
  return [
    text(name, wrapped(name, LETTERS_IN_A_NAME_LINE)),
    ...three(sum('amount', '>'), sum('amount', '<'), `B${row}-C${row}`, totals),
    ...(eurAll
      ? three(`B${row}*${RATE_CELL}`, `C${row}*${RATE_CELL}`, `E${row}-F${row}`, totalsInAll(totals, eurAll))
      : []),
    ...('longWh' in totals ? [energy('>', totals.longWh), energy('<', totals.shortWh)] : []),
  ];
}

const rangeOf = (sheet: MemberSheet, member: StatementMember) => (key: string) =>
  sheet.owners.includes(member)
    ? sheet.address(key, sheet.owners.indexOf(member), sheet.owners.lastIndexOf(member))
    : null;

export interface DetailSheets {
  periods: LineSheet;
  members: MemberSheet | null;
  services: MemberSheet | null;
}

export function summarySheet(statement: Statement, { periods, members, services }: DetailSheets): Worksheet {
  const { data, words, t } = statement;
  const rows: Cell[][] = [
    sentence(`${words.title} · ${words.subtitle}`, { fontWeight: 'bold', fontSize: 16, height: 24 }),
    sentence(data.party.name, { fontWeight: 'bold' }),
    data.rate ? [text(t('documents.rate.label')), input(data.rate.eurAll, STYLE.price)] : [],
    sentence(words.rate),
    ...words.warnings.map((warning) => sentence(warning, { fontWeight: 'bold', textColor: COLOUR.warning })),
    sentence(`${words.resultOf}: ${words.result}`, { fontWeight: 'bold', textColor: COLOUR.accent }),
    ...words.shareBasis.map((basis) => sentence(basis)),
  ];

  function addTotals(heading: string, lines: TotalsLine[], remark: string): void {
    const currencies = data.rate ? ['EUR', 'ALL'] : ['EUR'];
    const energies = lines.some(({ totals }) => 'longWh' in totals) ? (['long', 'short'] as const) : [];
    const headings = [
      ...currencies.flatMap((unit) => (['credit', 'debit', 'net'] as const).map((name) => words.column(name, unit))),
      ...energies.map((name) => words.column(name, 'MWh')),
    ];
    rows.push([], [header(heading), ...headings.map((each) => header(each, { align: 'right' }))]);
    for (const line of lines) rows.push(totalsRow(line, rows.length + 1, data.rate?.eurAll));
    rows.push(sentence(remark, { textColor: COLOUR.muted }));
  }

  const range = (key: string) => (data.lines.length > 0 ? periods.address(key, 0, data.lines.length - 1) : null);
  const own = { name: data.party.name, totals: data.totals, range };
  addTotals(t('documents.totals.heading'), [own], t('documents.totals.signed'));
  if (members) {
    const shares = data.members.map((each) => ({ name: each.name, totals: each.share, range: rangeOf(members, each) }));
    addTotals(t('documents.members.heading'), shares, t('documents.members.note'));
  }
  if (services) {
    const providers = data.members.flatMap((each) =>
      each.services ? [{ name: each.name, totals: each.services, range: rangeOf(services, each) }] : [],
    );
    addTotals(t('documents.services.heading'), providers, [words.serviceMethod, ...words.againstOrder].join(' '));
  }

  if (data.exchangeShare) {
    const { title, outcome, billing, basis, source } = shareWording(data.exchangeShare, data.party.name, statement);
    rows.push(
      [],
      [header(title), header(words.column('net', 'EUR'), { align: 'right' })],
      [text(outcome, wrapped(outcome, LETTERS_IN_A_NAME_LINE)), input(data.exchangeShare.eur, STYLE.cents)],
      sentence(`${billing} ${basis} ${source}`, { textColor: COLOUR.muted }),
    );
  }

  const closing = [
    [`${t('documents.issuedTo')}: ${data.party.name}`, ...words.partyLines].join(' · '),
    [`${t('documents.issuedBy')}: ${t('documents.issuerName')}`, ...words.runLines].join(' · '),
    t('documents.workbook.formulas'),
    ...words.method,
    ...words.legend,
    t('documents.method.acts'),
    words.notInvoice,
  ];
  rows.push([], [header(t('documents.deadlines.heading')), header(words.column('date'))]);
  rows.push(...DEADLINES.map((step) => [text(t(`documents.deadlines.${step}`)), date(data.calendar[step])]));
  rows.push([], ...closing.map((line) => sentence(line)));
  return {
    sheet: t('documents.workbook.summary'),
    data: rows,
    columns: WIDTHS.map((width) => ({ width })),
    showGridLines: false,
    orientation: 'landscape',
  };
}
