import type { Language } from '@/lib/platform/i18n/translator';
import type { StatementData } from './statement-data';
import { servicesOf, showsShares } from './statement-facts';
import { inLanguage } from './statement-wording';
import { writeWorkbook } from './xlsx-cells';
import { memberSheet, periodSheet, serviceSheet } from './xlsx-lines';
import { RATE_CELL, summarySheet } from './xlsx-summary';

/** A workbook whose formulas lead from the energies, base prices and factors to the statement's totals. */
export function statementXlsx(data: StatementData, language: Language): Promise<Uint8Array> {
  const statement = inLanguage(data, language);
  const rateCell = `'${language.t('documents.workbook.summary')}'!${RATE_CELL}`;
  const periods = periodSheet(statement, rateCell);
  const members = showsShares(data) ? memberSheet(statement, rateCell, periods) : null;
  const services = servicesOf(data).length > 0 ? serviceSheet(statement, rateCell) : null;
  const details = [periods, members, services].flatMap((sheet) => sheet?.worksheet ?? []);
  return writeWorkbook([summarySheet(statement, { periods, members, services }), ...details]);
}
