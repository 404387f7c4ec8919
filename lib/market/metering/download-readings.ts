import { z } from 'zod';
import type { Month } from '@/lib/engine/time/days';
import { readingsCsv, readingsXlsx, type PointReading } from '@/lib/formats/metering/write-readings';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { field } from '../use-case/fields';
import { found, Refusal } from '../use-case/refusal';
import { query, type Context } from '../use-case/use-case';
import { selectionInput, selectPoints } from './own-points';
import { spansOfPoint, type Span } from './visible-points';
import { walkReadings } from './walk-readings';

/** A month of so many points, by the quarter-hour, is 300,000 rows. */
export const MAX_POINTS_A_DOWNLOAD = 100;

async function linesOf(context: Context, spans: Span[], month: Month): Promise<PointReading[]> {
  const lines: PointReading[] = [];
  await walkReadings(context, spans, month, ({ point }, _, readings) => {
    for (const reading of readings) lines.push({ point, ...reading });
  });
  return lines;
}

export const downloadOwnReadings = query({
  permission: 'party.read',
  input: selectionInput,
  async run(context, input) {
    const { spans, month } = await selectPoints(context, input);
    if (new Set(spans.map(({ point }) => point)).size > MAX_POINTS_A_DOWNLOAD) {
      throw new Refusal('tooLarge', [{ code: 'metering.tooManyPoints', values: { limit: MAX_POINTS_A_DOWNLOAD } }]);
    }
    return { name: `readings-${month}.csv`, format: 'csv', bytes: readingsCsv(await linesOf(context, spans, month)) };
  },
});

export const downloadPointReadings = query({
  permission: 'records.read',
  input: z.object({ id: field.id, month: field.month, format: z.enum(['csv', 'xlsx']), locale: z.enum(LOCALES) }),
  async run(context, { id, month, format, locale }) {
    const spans = await spansOfPoint(context, id);
    const { point } = found(spans[0]);
    const lines = await linesOf(context, spans, month);
    const bytes = format === 'csv' ? readingsCsv(lines) : await readingsXlsx(lines, language(locale));
    return { name: `readings-${point}-${month}.${format}`, format, bytes };
  },
});
