import { hrefOf, type Address } from '@/components/ui/address';
import { Link } from '@/components/ui/link';
import { weekdayOf } from '@/lib/engine/time/days';
import type { DayReadiness, Readiness } from '@/lib/market/settlement/get-readiness';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** Each state has a sign as well as a colour. */
const LOOKS: Record<DayReadiness, { sign: string; colours: string }> = {
  complete: { sign: '✓', colours: 'bg-good-soft text-good' },
  standIn: { sign: '≈', colours: 'bg-amber-200 font-semibold text-warn' },
  gap: { sign: '!', colours: 'bg-bad font-bold text-white' },
  notNeeded: { sign: '·', colours: 'bg-canvas text-muted' },
};

const rank = (days: DayReadiness[]): number => (days.includes('gap') ? 0 : days.includes('standIn') ? 1 : 2);

/** A row for each input of the whole system and for each party, those with gaps first. */
export async function ReadinessGrid({ readiness, address }: { readiness: Readiness; address: Address }) {
  const { t, format } = await getLanguage();
  const rows = [
    ...readiness.inputs.map(({ kind, days }) => ({ key: `/${kind}`, days, heading: t(`files.kinds.${kind}.name`) })),
    ...readiness.parties
      .toSorted((a, b) => rank(a.days) - rank(b.days))
      .map(({ code, name, days }) => ({
        key: code,
        days,
        heading: rank(days) < 2 ? <Link href={hrefOf(address, { party: code, page: undefined })}>{name}</Link> : name,
      })),
  ];
  return (
    <>
      <div
        role="group"
        aria-label={t('settlement.readiness.grid')}
        tabIndex={0}
        className="max-h-[44rem] overflow-auto"
      >
        <table className="w-full min-w-[52rem] table-fixed border-separate border-spacing-0.5 text-center text-xs">
          <thead className="sticky top-0 bg-white text-muted">
            <tr>
              <th scope="col" className="w-64 text-left font-medium">
                {t('settlement.readiness.input')}
              </th>
              {readiness.days.map((day) => (
                <th key={day} scope="col" className={weekdayOf(day) > 5 ? 'font-normal' : 'font-semibold'}>
                  {Number(day.slice(8))}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ key, heading, days }) => (
              <tr key={key}>
                <th scope="row" className="h-6 truncate pr-2 text-left font-medium">
                  {heading}
                </th>
                {days.map((state, index) => (
                  <td
                    key={index}
                    aria-label={t(`settlement.readiness.${state}`)}
                    title={state === 'gap' || state === 'standIn' ? format.day(readiness.days[index]!) : undefined}
                    className={`rounded-xs ${LOOKS[state].colours}`}
                  >
                    {LOOKS[state].sign}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <ul className="flex flex-wrap gap-x-4 gap-y-1 text-xs text-muted">
        {(Object.keys(LOOKS) as DayReadiness[]).map((state) => (
          <li key={state} className="flex items-center gap-1.5">
            <span aria-hidden className={`size-4 rounded-xs text-center ${LOOKS[state].colours}`}>
              {LOOKS[state].sign}
            </span>
            {t(`settlement.readiness.${state}`)}
          </li>
        ))}
      </ul>
    </>
  );
}
