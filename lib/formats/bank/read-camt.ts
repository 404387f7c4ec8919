import { CURRENCIES } from '@/lib/engine/billing/accounts';
import { centsText, Decimal } from '@/lib/engine/quantities/decimal';
import { isDay, type Day } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { isInYears } from '../cells/read-date';
import { refuse } from '../findings';
import { LIMITS } from '../limits';
import { childNamed, childrenNamed, needed, parseXml, placeOf, type XmlElement } from '../xml/parse-xml';
import { STATEMENT_LIMITS, type StatementLine } from './statement';

const below = (parent: XmlElement, path: string): XmlElement[] =>
  path.split('/').reduce((found, name) => found.flatMap((each) => childrenNamed(each, name)), [parent]);

/** The text at the first of these paths that has any. Versions of camt.053 nest some elements differently. */
const textAt = (parent: XmlElement, ...paths: string[]): string =>
  paths
    .map((path) => below(parent, path).map(({ value }) => value))
    .map((values) =>
      values
        .join(' ')
        .replace(/[\s\p{Cc}]+/gu, ' ')
        .trim(),
    )
    .find((text) => text !== '' && text !== 'NOTPROVIDED' && text !== 'NONREF') ?? '';

function amountOf(element: XmlElement): Decimal {
  const { value } = element;
  if (!/^\+?(\d{1,18}(\.\d{0,18})?|\.\d{1,18})$/.test(value)) refuse('notANumber', { value }, placeOf(element));
  const amount = new Decimal(value);
  if (amount.decimalPlaces() > 2) refuse('tooManyPlaces', { value, places: 2 }, placeOf(element));
  if (amount.gt(STATEMENT_LIMITS.amount))
    refuse('numberTooLarge', { value, limit: STATEMENT_LIMITS.amount }, placeOf(element));
  return amount;
}

function isCredit(parent: XmlElement): boolean {
  const mark = needed(parent, 'CdtDbtInd');
  if (mark.value !== 'CRDT' && mark.value !== 'DBIT')
    refuse('notAChoice', { value: mark.value, choices: 'CRDT, DBIT' }, placeOf(mark));
  return mark.value === 'CRDT';
}

const signedOf = (parent: XmlElement): Decimal => amountOf(needed(parent, 'Amt')).times(isCredit(parent) ? 1 : -1);

function dayOf(entry: XmlElement): Day {
  const date = needed(childNamed(entry, 'BookgDt') ?? needed(entry, 'ValDt'), 'Dt', 'DtTm');
  const instant = /T.*(Z|[+-]\d\d:\d\d)$/.test(date.value) ? Date.parse(date.value) : NaN;
  const day = date.value.slice(0, 10);
  if (!isDay(day) || !isInYears(day)) refuse('notADay', { value: date.value }, placeOf(date));
  return Number.isNaN(instant) ? day : dayAt(instant);
}

/** A batch is split into its transfers where their amounts, in the account's currency, make up the entry. */
function partsOf(entry: XmlElement): { details: XmlElement[]; amount: Decimal }[] {
  const booked = needed(entry, 'Amt');
  const transfers = below(entry, 'NtryDtls/TxDtls');
  const parts = transfers.flatMap((details) => {
    const [amount] = ['Amt', 'AmtDtls/TxAmt/Amt', 'AmtDtls/InstdAmt/Amt']
      .flatMap((path) => below(details, path))
      .filter(({ currency }) => currency === booked.currency);
    return amount ? { details: [details], amount: amountOf(amount) } : [];
  });
  const addsUp = parts.reduce((sum, { amount }) => sum.plus(amount), new Decimal(0)).eq(amountOf(booked));
  if (addsUp && parts.length > STATEMENT_LIMITS.lines) refuse('tooManyRows', { limit: STATEMENT_LIMITS.lines });
  return parts.length > 1 && addsUp ? parts : [{ details: transfers, amount: amountOf(booked) }];
}

function linesOf(entry: XmlElement, account: { id: string; currency: string }): StatementLine[] {
  const booked = needed(entry, 'Amt');
  const named = booked.currency ?? account.currency;
  const currency =
    CURRENCIES.find((each) => each === named) ?? refuse('unclearCurrency', { value: named || '?' }, placeOf(booked));
  const incoming = isCredit(entry);
  const side = `RltdPties/${incoming ? 'Dbtr' : 'Cdtr'}`;
  const [entryId, entryText, paidOn] = [textAt(entry, 'AcctSvcrRef'), textAt(entry, 'AddtlNtryInf'), dayOf(entry)];
  // Some banks give every transfer of a batch the batch's id, and two equal transfers would then pass for one.
  const ownIds = below(entry, 'NtryDtls/TxDtls').map((details) => textAt(details, 'Refs/AcctSvcrRef'));
  const distinct = new Set(ownIds).size === ownIds.length;
  return partsOf(entry).map(({ details, amount }, index, all) => {
    const group = { ...entry, children: details.flatMap(({ children }) => children) };
    const remittance = ['Strd/CdtrRefInf/Ref', 'Strd/RfrdDocInf/Nb', 'Ustrd'].map((path) =>
      textAt(group, `RmtInf/${path}`),
    );
    const reference =
      remittance.filter(Boolean).join(' ') ||
      [textAt(group, 'Refs/EndToEndId'), textAt(group, 'AddtlTxInf') || entryText].join(' ').trim();
    const ownId = textAt(group, 'Refs/AcctSvcrRef');
    const batchId = entryId || ownId;
    return {
      ...{ row: entry.line, paidOn, incoming, currency, amount: centsText(amount) },
      reference: reference.slice(0, LIMITS.maxCellLength),
      name: textAt(group, `${side}/Nm`, `${side}/Pty/Nm`).slice(0, LIMITS.maxCellLength),
      iban: details.length === 1 ? textAt(group, `${side}Acct/Id/IBAN`) : '',
      bankId: all.length === 1 ? batchId : (distinct && ownId) || (batchId && `${batchId}/${index + 1}`),
      account: account.id,
    };
  });
}

const STATUSES = ['BOOK', 'PDNG', 'INFO', 'FUTR'];

/** A bank's own status may or may not mean that money moved. */
function isBooked(entry: XmlElement): boolean {
  const value = textAt(entry, 'Sts', 'Sts/Cd', 'Sts/Prtry') || 'BOOK';
  if (!STATUSES.includes(value)) refuse('notAChoice', { value, choices: STATUSES.join(', ') }, placeOf(entry));
  return value === 'BOOK';
}

/** A statement that lost or gained an entry on its way no longer leads from one balance to the other. */
function checkBalances(statement: XmlElement, entries: readonly XmlElement[]): void {
  const balance = (...codes: string[]) =>
    childrenNamed(statement, 'Bal').find((each) => codes.includes(textAt(each, 'Tp/CdOrPrtry/Cd')));
  const [opening, closing] = [balance('OPBD', 'PRCD'), balance('CLBD')];
  if (!opening || !closing) return;
  const reached = entries.reduce((sum, entry) => sum.plus(signedOf(entry)), signedOf(opening));
  if (!reached.eq(signedOf(closing)))
    refuse('balancesDiffer', { reached: centsText(reached), closing: centsText(signedOf(closing)) }, placeOf(closing));
}

/** ISO 20022 camt.053, of any version. Only booked entries count: a pending one comes again once it is booked. */
export function readCamt(bytes: Uint8Array): StatementLine[] {
  const root = parseXml(bytes);
  const [message] = [root, ...root.children, ...below(root, 'Document/BkToCstmrStmt')].filter(
    ({ name }) => name === 'BkToCstmrStmt',
  );
  if (!message) refuse('otherDocument', { value: root.name, expected: 'camt.053' });
  return childrenNamed(message, 'Stmt').flatMap((statement) => {
    const entries = childrenNamed(statement, 'Ntry').filter(isBooked);
    if (entries.length > STATEMENT_LIMITS.lines) refuse('tooManyRows', { limit: STATEMENT_LIMITS.lines });
    checkBalances(statement, entries);
    const account = {
      id: textAt(statement, 'Acct/Id/IBAN', 'Acct/Id/Othr/Id'),
      currency: textAt(statement, 'Acct/Ccy'),
    };
    return entries.flatMap((entry) => linesOf(entry, account)).filter(({ amount }) => amount !== '0.00');
  });
}
