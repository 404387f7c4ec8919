import { balanceOf, keysOf, minutesOf, mwhOf, mwValues, type Lines } from '@/lib/engine/schedules/lines';
import { nameOf } from '@/lib/engine/schedules/schedule';
import type { Day } from '@/lib/engine/time/days';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { GridColumn, GridMark } from '../grid/model';
import { PeriodGrid } from '../grid/period-grid';
import { periodLabels } from './periods';
import { sortedKeys } from './work';

interface Props {
  caption: string;
  day: Day;
  lines: Lines;
  /** Cells that differ from these lines are marked, and show the other value too. */
  against?: { lines: Lines; describe(mw: string): string; tone: GridMark['tone'] };
}

/** A schedule to read, select and copy. */
export async function ScheduleTable({ caption, day, lines, against }: Props) {
  const { t, format } = await getLanguage();
  const other = against?.lines ?? lines;
  const minutes = minutesOf([...Object.values(lines), ...Object.values(other)]);
  const rows = periodLabels(day, minutes, format).map((label) => ({ label }));
  const cellsOf = (from: Lines, key: string) => (from[key] ? mwValues(from[key], minutes) : rows.map(() => '0'));
  const keys = sortedKeys(keysOf(lines, other));
  const balance = mwValues(balanceOf(lines, (rows.length * minutes) / 15), minutes);

  const columns: GridColumn[] = keys.map((key) => ({
    key,
    heading: t(`schedules.series.${nameOf(key).kind}`, { counterparty: nameOf(key).counterparty }),
    cells: cellsOf(lines, key),
    total: mwhOf(lines[key] ?? []),
  }));
  const changes = keys.flatMap((key, index) =>
    cellsOf(other, key).flatMap((mw, row): GridMark[] => {
      if (!against || mw === columns[index]?.cells?.[row]) return [];
      const shown = format.number(mw);
      return [{ column: key, row, tone: against.tone, message: against.describe(shown), aside: `${shown} →` }];
    }),
  );
  const unbalanced = balance.flatMap((mw, row) => {
    const message = t(`nominate.editor.${mw.startsWith('-') ? 'short' : 'long'}`, {
      mw: format.number(mw.replace('-', '')),
    });
    return mw === '0' ? [] : [{ column: 'balance', row, message }];
  });

  return (
    <PeriodGrid
      caption={caption}
      rowHeading={t('nominate.editor.rowHeading')}
      totalHeading={t('nominate.editor.totalHeading')}
      rows={rows}
      columns={[
        ...columns,
        {
          key: 'balance',
          heading: t('nominate.editor.balance'),
          note: t('nominate.editor.balanceNote'),
          cells: balance,
          pinned: true,
        },
      ]}
      marks={[...changes, ...unbalanced]}
    />
  );
}
