import { z } from 'zod';
import { addMonths, firstDayOf, monthOf } from '@/lib/engine/time/days';
import { FILE_KIND_NAMES } from '@/lib/formats/file-kinds';
import { writeTemplate } from '@/lib/formats/templates';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { query } from '../use-case/use-case';

export const getTemplate = query({
  permission: 'uploads.read',
  input: z.object({ kind: z.enum(FILE_KIND_NAMES), format: z.enum(['csv', 'xlsx']), locale: z.enum(LOCALES) }),
  async run({ today }, { kind, format, locale }) {
    const day = firstDayOf(addMonths(monthOf(today), -1));
    const bytes = await writeTemplate(kind, format, { t: language(locale).t, day });
    return { name: `${kind}-template.${format}`, format, bytes };
  },
});
