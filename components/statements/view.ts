import type { ImbalanceLine } from '@/lib/engine/imbalance/lines';
import type { Day } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import type { StatementData } from '@/lib/formats/statement/statement-data';

/** A statement as one area shows it. */
export interface StatementProps {
  statement: StatementData;
  /** The statement's own address in that area. */
  path: string;
  /** It is the reader's own, and speaks to them as "you". */
  own: boolean;
}

export const linesByDay = ({ lines }: StatementData): Map<Day, ImbalanceLine[]> =>
  groupBy(lines, ({ period }) => dayAt(period.start));

export const dayPath = (path: string, day: Day): string => `${path}/days/${day}`;
export const periodPath = (path: string, index: number): string => `${path}/periods/${index}`;
