import { sumLines } from '@/lib/engine/imbalance/sum-lines';
import { weekdayOf } from '@/lib/engine/time/days';
import { hourAt } from '@/lib/engine/time/market-time';
import { groupBy } from '@/lib/formats/group-by';
import { marksOf } from '@/lib/formats/statement/statement-facts';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { directionOf, unsigned } from '@/lib/formats/terms';
import { Link } from '../ui/link';
import { NetAmount, showMwh } from './amounts';
import { dayPath, linesByDay, periodPath, type StatementProps } from './view';

const HOURS = Array.from({ length: 24 }, (_, hour) => hour);

/** The scale ends at this quantile, so that one wild hour does not wash out the month. */
const FULL_COLOUR_AT = 0.97;

const tint = (strength: number): string =>
  `color-mix(in srgb, var(--color-${strength < 0 ? 'short' : 'accent'}) ${Math.round(Math.min(1, Math.abs(strength)) * 88)}%, #f5f7f9)`;

/** Imbalance by day and clock hour. A keyboard reaches the periods through each day's link. */
export async function HeatMap({ statement, path, own }: StatementProps) {
  const language = await getLanguage();
  const { t, format } = language;
  const rows = [...linesByDay(statement)].map(([day, lines]) => {
    const byHour = groupBy(lines, ({ period }) => hourAt(period.start));
    const cells = HOURS.map((hour) => byHour.get(hour)).map((each) => each && { lines: each, ...sumLines(each) });
    return { day, cells, net: sumLines(lines).net };
  });
  const sizes = rows.flatMap(({ cells }) =>
    cells.flatMap((cell) => (cell ? [Math.abs(Number(cell.imbalanceWh))] : [])),
  );
  const fullWh = sizes.sort((a, b) => a - b)[Math.floor(sizes.length * FULL_COLOUR_AT)] || 1;
  const full = showMwh(BigInt(fullWh), language);

  function cellOf(day: string, hour: number, cell: (typeof rows)[number]['cells'][number]) {
    const first = cell?.lines[0];
    if (!cell || !first) return <td key={hour} />;
    const direction = directionOf(cell.net);
    const label = t('statements.heat.cell', {
      time: `${format.day(day)}, ${String(hour).padStart(2, '0')}:00`,
      side: t(cell.imbalanceWh < 0n ? 'common.side.short' : 'common.side.long').toLowerCase(),
      mwh: unsigned(showMwh(cell.imbalanceWh < 0n ? -cell.imbalanceWh : cell.imbalanceWh, language)),
      direction: t(own ? `common.you.${direction}` : `common.they.${direction}`).toLowerCase(),
      amount: format.money(unsigned(cell.net)),
    });
    return (
      <td key={hour} className="p-0">
        <a
          href={cell.lines.length === 1 ? periodPath(path, first.index) : `${dayPath(path, day)}#period-${first.index}`}
          tabIndex={-1}
          title={label}
          className="flex h-6 items-center justify-center rounded-xs hover:outline-2 hover:outline-ink"
          style={{ background: tint(Number(cell.imbalanceWh) / fullWh) }}
        >
          {cell.lines.some((line) => marksOf(statement, line).length > 0) && (
            <span className="size-1.5 rounded-full bg-ink ring-1 ring-white" />
          )}
        </a>
      </td>
    );
  }

  return (
    <>
      <div className="relative overflow-x-auto">
        <table className="w-full min-w-[54rem] table-fixed border-separate border-spacing-px text-xs tabular-nums">
          <caption className="sr-only">{t('statements.heat.title')}</caption>
          <thead className="text-muted">
            <tr>
              <th scope="col" className="w-16 text-left font-medium">
                {t('common.day')}
              </th>
              {HOURS.map((hour) => (
                <th key={hour} scope="col" className="font-normal">
                  {String(hour).padStart(2, '0')}
                </th>
              ))}
              <th scope="col" className="w-40 text-right font-medium">
                {t('statements.net')}
              </th>
            </tr>
          </thead>
          <tbody>
            {rows.map(({ day, cells, net }) => (
              <tr key={day}>
                <th scope="row" className="text-left">
                  <Link
                    href={dayPath(path, day)}
                    className={`link flex h-6 items-center ${weekdayOf(day) > 5 ? 'font-normal' : ''}`}
                  >
                    {`${format.weekday(day)} ${Number(day.slice(8))}`}
                  </Link>
                </th>
                {cells.map((cell, hour) => cellOf(day, hour, cell))}
                <td className="text-right">
                  <NetAmount net={net} own={own} />
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <div className="flex flex-wrap items-center gap-x-2 gap-y-1 text-xs text-muted">
        {t('statements.heat.short', { mwh: full })}
        <span
          aria-hidden
          className="h-2.5 w-40 rounded-full"
          style={{ background: `linear-gradient(to right, ${[-1, 0, 1].map(tint).join()})` }}
        />
        {t('statements.heat.long', { mwh: full })}
        <span aria-hidden className="ml-4 size-1.5 rounded-full bg-ink" />
        {t('statements.heat.marked')}
      </div>
    </>
  );
}
