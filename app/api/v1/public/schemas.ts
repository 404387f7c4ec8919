import { z } from 'zod';
import { EDITION_STATUSES, type Edition } from '@/lib/engine/publication/editions';
import { utcText } from '@/lib/engine/time/market-time';
import { SERIES_NAMES, SERIES_ROWS, type SeriesName } from '@/lib/formats/publication/series';
import { SERIES_FILE_FORMATS } from '@/lib/formats/publication/write-series';
import { revisionField } from '@/lib/market/prices/published-runs';
import { registerInput } from '@/lib/market/publication/get-register';
import { AnnouncementTopic } from '@/lib/market/publication/read-announcements';
import { directionFields, rangeFields, versionFields } from '@/lib/market/publication/series-input';
import { field } from '@/lib/market/use-case/fields';

/** A year of quarter-hours fits in one file, or in one page. */
export const MAX_ROWS = 40_000;
const USUAL_ROWS = 20_000;

const page = z.coerce.number().int().min(1).max(100_000).default(1);
const instant = z.iso.datetime();
const listOf = <Item extends z.ZodType>(item: Item) => z.object({ items: z.array(item), next: z.string().nullable() });

const seriesQuery = z.object({
  ...rangeFields,
  ...versionFields,
  format: z.enum(['json', ...SERIES_FILE_FORMATS]).default('json'),
  limit: z.coerce
    .number()
    .int()
    .min(1)
    .max(MAX_ROWS)
    .default(USUAL_ROWS)
    .meta({ description: 'Items in a page of JSON.' }),
  page,
});

const priceFields = {
  revision: revisionField.meta({ description: 'A published run of the month: the same as a numeric `version`.' }),
  preliminary: z
    .enum(['true', 'false'])
    .optional()
    .meta({ description: 'With `true`, a month that is not settled yet gives its preliminary prices.' }),
};

export const SERIES_QUERIES = {
  'imbalance-prices': seriesQuery.extend(priceFields),
  atc: seriesQuery.extend(directionFields),
  'auction-results': seriesQuery.extend(directionFields),
  'incentive-components': seriesQuery,
};

export type SeriesQuery = z.output<typeof seriesQuery> &
  Partial<z.output<z.ZodObject<typeof priceFields & typeof directionFields>>>;

const edition = z.object({
  month: z.string().nullable(),
  version: z
    .string()
    .nullable()
    .meta({ description: 'Null for a change of the last seconds, which has no number yet.' }),
  status: z.enum(EDITION_STATUSES),
  published_at: instant,
});

export const editionJson = ({ month, version, status, publishedAt }: Edition): z.output<typeof edition> => ({
  ...{ month, version, status },
  published_at: utcText(publishedAt.getTime()),
});

export const seriesList = (name: SeriesName) =>
  listOf(SERIES_ROWS[name]).extend({
    versions: z
      .array(edition)
      .optional()
      .meta({ description: 'The version given for each month, if any is published.' }),
  });

export const versionsQuery = z.object({ series: z.enum(SERIES_NAMES), ...rangeFields });
export const versionList = listOf(edition);

export const registerQuery = registerInput.extend({ format: z.enum(['json', 'csv', 'xlsx']).default('json') });
export const registerItem = z.object({
  ...{ code: z.string(), name: z.string(), kind: z.string(), eic: z.string().nullable(), nipt: z.string().nullable() },
  ...{ registered_on: z.iso.date(), ends_on: z.iso.date().nullable() },
  bsp_on: z.iso.date().nullable().meta({ description: 'Since when it is also a balancing service provider.' }),
  ...{
    group: z.string().nullable(),
    group_name: z.string().nullable(),
    group_role: z.enum(['leader', 'member']).nullable(),
  },
});
export const registerList = listOf(registerItem);

export const calendarList = listOf(
  z.object({
    ...{ month: field.month, report_on: z.iso.date(), disputes_end_on: z.iso.date(), invoice_on: z.iso.date() },
    ...{ netting_on: z.iso.date(), payment_on: z.iso.date(), published_at: instant.nullable() },
  }),
);

export const announcementsQuery = z.object({ topic: z.enum(AnnouncementTopic).optional(), page });
const inBoth = z.object({ sq: z.string(), en: z.string() });
export const announcementList = listOf(
  z.object({
    ...{ id: z.uuid(), topic: z.enum(AnnouncementTopic), title: inBoth, body: inBoth, version: z.string() },
    ...{ published_at: instant, corrected_at: instant.nullable(), withdrawn_at: instant.nullable() },
  }),
);
