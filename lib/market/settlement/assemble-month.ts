import { openMonth, type AssembledMonth } from '@/lib/engine/month/open-month';
import type { MonthRegister } from '@/lib/engine/month/register';
import type { Connection } from '@/lib/platform/database/database';
import { streamSeries } from '../series/series-store';

/** A register and a version of the data fix a month completely: the same two give the same result for ever. */
export async function assembleMonth(
  connection: Connection,
  register: MonthRegister,
  version: number,
): Promise<AssembledMonth> {
  const book = openMonth(register);
  const [first, last] = [register.days[0], register.days.at(-1)];
  if (first && last) {
    await streamSeries(connection, { first, last, version }, ({ kind, subject, counterparty }, values) =>
      book.add(kind, subject, values, counterparty),
    );
  }
  return book.close();
}
