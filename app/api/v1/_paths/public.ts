import { z } from 'zod';
import type { ZodOpenApiPathsObject } from 'zod-openapi';
import { SERIES_NAMES, type SeriesName } from '@/lib/formats/publication/series';
import { calendarInput } from '@/lib/market/publication/get-calendar';
import * as schemas from '../public/schemas';
import { refused } from '../responses';

const file = { schema: z.string() };
const TABLES = { 'text/csv': file, 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet': file };

export const unchanged = { 304: { description: 'Unchanged since the `ETag` or `Last-Modified` that was sent.' } };

const open = (summary: string, description: string, query: z.ZodObject, schema: z.ZodType, files = {}) => ({
  get: {
    summary,
    security: [],
    requestParams: {
      query,
      header: z.object({ 'If-None-Match': z.string().optional(), 'If-Modified-Since': z.string().optional() }),
    },
    responses: {
      200: { description, content: { 'application/json': { schema }, ...files } },
      ...unchanged,
      default: refused,
    },
  },
});

const SERIES: Record<SeriesName, [summary: string, description: string]> = {
  'imbalance-prices': ['Imbalance prices', 'Every period of up to 366 days, from each month’s latest published run.'],
  atc: [
    'Available transfer capacity',
    'Each direction and horizon, in stretches over which nothing changes. Up to 366 days.',
  ],
  'auction-results': [
    'Results of capacity auctions',
    'Each product that is delivered in the range, of up to 366 days.',
  ],
  'incentive-components': [
    'Incentive components',
    'Stretches over which none changes. Without a range, up to the end of next year.',
  ],
};

export const publicPaths: ZodOpenApiPathsObject = {
  ...Object.fromEntries(
    SERIES_NAMES.map((name) => [
      `/api/v1/public/${name}`,
      open(...SERIES[name], schemas.SERIES_QUERIES[name], schemas.seriesList(name), {
        ...TABLES,
        'application/xml': file,
      }),
    ]),
  ),
  '/api/v1/public/versions': open(
    'A series’ versions',
    'All that touch the range, oldest first.',
    schemas.versionsQuery,
    schemas.versionList,
  ),
  '/api/v1/public/register': open(
    'The register of parties and groups',
    'By name.',
    schemas.registerQuery,
    schemas.registerList,
    TABLES,
  ),
  '/api/v1/public/calendar': open(
    'The settlement calendar',
    'A year’s twelve months.',
    calendarInput,
    schemas.calendarList,
  ),
  '/api/v1/public/announcements': open(
    'Announcements',
    'The newest first.',
    schemas.announcementsQuery,
    schemas.announcementList,
  ),
};
