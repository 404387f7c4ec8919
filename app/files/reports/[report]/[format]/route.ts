import { REPORTS } from '@/app/_insight/reports';
import { browserRoute, download } from '@/app/_lib/respond';
import { reportCsv, reportWorkbook } from '@/lib/formats/report/write-report';
import { found } from '@/lib/market/use-case/refusal';

/** `table` names one of the report's tables. Without it a workbook holds them all, and a CSV file the first. */
export const GET = browserRoute<'report' | 'format'>(async ({ caller, params, query, language }) => {
  const format = found(['csv', 'xlsx'].find((each) => each === params.format));
  const [report, tablesOf] = found(Object.entries(REPORTS).find(([name]) => name === params.report));
  const tables = (await tablesOf(caller, query, language)).filter(({ name }) => name === (query.table ?? name));
  const first = found(tables[0]);
  const bytes = format === 'csv' ? reportCsv(first, language) : await reportWorkbook(tables, language);
  const name = [report, query.table, query.year, query.from, query.to].filter((part) =>
    /^[\w-]{1,20}$/.test(part ?? ''),
  );
  return download({ name: `${name.join('_')}.${format}`, bytes, format });
});
