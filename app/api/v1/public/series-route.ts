import { download, publicRoute } from '@/app/_lib/respond';
import { hrefOf } from '@/components/ui/address';
import { utcText } from '@/lib/engine/time/market-time';
import type { SeriesName } from '@/lib/formats/publication/series';
import { writeSeries } from '@/lib/formats/publication/write-series';
import { getSeries } from '@/lib/market/publication/get-series';
import { refuse } from '@/lib/market/publication/series-input';
import { found } from '@/lib/market/use-case/refusal';
import { readQuery } from '../schemas';
import { editionJson, MAX_ROWS, SERIES_QUERIES, type SeriesQuery } from './schemas';
import { validated } from './validators';

/** The route of any public series. */
export const seriesRoute = (series: SeriesName) =>
  publicRoute(async ({ request, caller, query }) => {
    const { format, limit, page, revision, preliminary, ...wanted }: SeriesQuery = readQuery(
      SERIES_QUERIES[series],
      query,
    );
    const { month, day, from, to } = wanted;
    if (!(month ?? day ?? from ?? to) && series !== 'incentive-components')
      throw refuse('month', 'common.refusal.required');
    if (revision && wanted.version) throw refuse('revision', 'publication.refusal.oneVersion');
    const version = wanted.version ?? revision?.toString();
    const published = await getSeries(caller, { ...wanted, series, version, settledOnly: preliminary !== 'true' });

    const rows = published.parts.flatMap((part) => part.rows);
    const versions = published.parts.map(editionJson);
    const numbered = versions.length > 0 && versions.every((each) => each.version !== null);
    const modified = numbered ? new Date(Math.max(...published.parts.map((part) => +part.publishedAt))) : undefined;

    if (format !== 'json') {
      if (rows.length > MAX_ROWS)
        throw refuse(to ? 'to' : 'month', 'publication.refusal.tooManyRows', { limit: { number: String(MAX_ROWS) } });
      return validated(
        request,
        { content: [format, published.range, versions, rows, published.areas], modified },
        async () => download(found(await writeSeries(format, published))),
      );
    }
    // Later pages are of the same versions, whatever is published in between.
    const as_of = wanted.as_of ?? (modified && !version ? utcText(+modified) : undefined);
    const next = hrefOf({ path: `/api/v1/public/${series}`, query }, { page: String(page + 1), as_of });
    const content = {
      items: rows.slice((page - 1) * limit, page * limit),
      next: page * limit < rows.length ? next : null,
      ...(versions.length > 0 && { versions }),
    };
    return validated(request, { content, modified });
  });
