import { z } from 'zod';
import { addMonths, firstDayOf, lastDayOf, monthOf } from '@/lib/engine/time/days';
import { CAPACITY_TABLE_NAMES, CAPACITY_TABLES } from '@/lib/formats/capacity/capacity-tables';
import { TABLE_FORMATS, writeTable } from '@/lib/formats/capacity/write-table';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language, type MessageKey } from '@/lib/platform/i18n/translator';
import { loadBorders } from '../borders/borders';
import { query } from '../use-case/use-case';

/** The headings in the reader's language, and two made-up rows for next month. */
export const getCapacityTemplate = query({
  permission: 'capacity.write',
  input: z.object({ kind: z.enum(CAPACITY_TABLE_NAMES), format: z.enum(TABLE_FORMATS), locale: z.enum(LOCALES) }),
  async run({ db, today }, { kind, format, locale }) {
    const { t } = language(locale);
    const [border] = await loadBorders(db);
    const [home, neighbour] = [border?.home.code ?? 'AL', border?.code ?? 'ME'];
    const month = addMonths(monthOf(today), 1);
    const whole = { out_area: home, in_area: neighbour, first_day: firstDayOf(month), last_day: lastDayOf(month) };
    const hours = {
      out_area: neighbour,
      in_area: home,
      first_day: `${month}-15`,
      from_hour: '08:00',
      until_hour: '20:00',
    };
    const [monthly, daily] = [t('capacity.horizon.monthly'), t('capacity.horizon.daily')];
    const examples: Record<string, string>[] =
      kind === 'ntc'
        ? [
            { ...whole, basis: monthly, ttc_mw: '400' },
            { ...hours, basis: monthly, ntc_mw: '200' },
          ]
        : [
            {
              ...whole,
              party: 'TRADER',
              auction: `M-${month}`,
              horizon: monthly,
              capacity_mw: '20',
              price_eur_mwh: '1.25',
            },
            {
              ...hours,
              party: 'TRADER',
              auction: `D-${month}-15`,
              horizon: daily,
              capacity_mw: '5',
              price_eur_mwh: '0',
            },
          ];
    const columns = CAPACITY_TABLES[kind].map(({ name }) => ({
      name,
      heading: t(`capacity.column.${name}` as MessageKey),
    }));
    return { name: `${kind}.${format}`, format, bytes: await writeTable(format, kind, columns, examples) };
  },
});
