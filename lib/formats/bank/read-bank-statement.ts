import type { BankLine } from '@/lib/engine/payments/bank-line';
import { detectFormat } from '../bytes/detect-format';
import { createFindings, refuse } from '../findings';
import { MIB } from '../limits';
import type { InputFile, Mapping, ReadOutcome } from '../read-result';
import { readBankTable } from './read-bank-table';
import { readCamt } from './read-camt';
import { STATEMENT_LIMITS, type StatementLine } from './statement';

/** A line with the bank's id counts once, as where a file joins two overlapping statements. Others count as they stand. */
const onceEach = (lines: StatementLine[]): StatementLine[] => {
  const seen = new Set<string>();
  return lines.filter((line) => {
    const key = JSON.stringify({ ...line, row: 0 });
    return line.bankId === '' || (!seen.has(key) && seen.add(key));
  });
};

/** A table or a camt.053 document, told apart by content. Bad input never throws: it gives problems. */
export async function readBankStatement(
  file: InputFile,
  mapping: Mapping = {},
  currency: BankLine['currency'] | null = null,
): Promise<ReadOutcome & { lines: StatementLine[] }> {
  const findings = createFindings();
  const lines = await findings.attempt(async () => {
    if (file.bytes.length > STATEMENT_LIMITS.bytes) refuse('fileTooLarge', { limit: STATEMENT_LIMITS.bytes / MIB });
    const format = (findings.outcome.format = detectFormat(file.bytes));
    const read = format === 'xml' ? readCamt(file.bytes) : await readBankTable(file, mapping, currency, findings);
    if (read.length > STATEMENT_LIMITS.lines) refuse('tooManyRows', { limit: STATEMENT_LIMITS.lines });
    return onceEach(read);
  });
  return { ...findings.outcome, lines: lines ?? [] };
}
