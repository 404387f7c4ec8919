import type { BankLine } from '@/lib/engine/payments/bank-line';
import { MIB } from '../limits';

export const STATEMENT_LIMITS = { bytes: 8 * MIB, lines: 2_000, amount: '999999999999.99' } as const;

/** `row` is a table's row, or the line of an XML document. */
export type StatementLine = BankLine & { row: number };
