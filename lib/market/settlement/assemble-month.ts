import { openScope, type AssembledMonth } from '@/lib/engine/month/open-month';
import type { MonthRegister } from '@/lib/engine/month/register';
import { wholeMonth, type Scope } from '@/lib/engine/month/split-month';
import type { Connection } from '@/lib/platform/database/database';
import { streamSeries, type SeriesName } from '../series/series-store';

/** A register and a version of the data fix a month completely: the same two give the same result for ever. */
export const assembleMonth = (
  connection: Connection,
  register: MonthRegister,
  version: number,
): Promise<AssembledMonth> => assembleScope(connection, wholeMonth(register), version);

export async function assembleScope(connection: Connection, scope: Scope, version: number): Promise<AssembledMonth> {
  const book = openScope(scope);
  const [first, last] = [scope.register.days[0], scope.register.days.at(-1)];
  const only = ({ kind, subject }: SeriesName) => scope.reads(kind, subject);
  if (first && last) {
    await streamSeries(
      connection,
      { first, last, version, only },
      ({ kind, subject, counterparty }, values) => book.add(kind, subject, values, counterparty),
      book.addNarrow,
    );
  }
  return book.close();
}
