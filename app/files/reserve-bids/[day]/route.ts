import { readDocumentBody } from '@/app/_lib/read-document-body';
import { browserRoute, download } from '@/app/_lib/respond';
import type { ImportAnswer } from '@/components/capacity/import-form';
import { MINUTE_MS } from '@/lib/engine/time/days';
import { looksLikeXml } from '@/lib/formats/bytes/detect-format';
import { describeInFile } from '@/lib/market/auctions/submit-bid-document';
import { downloadEnergyBids } from '@/lib/market/reserves/read-bids';
import { submitEnergyBidFile } from '@/lib/market/reserves/submit-bids';
import { isRefusal } from '@/lib/market/use-case/refusal';
import { authorise } from '@/lib/market/use-case/use-case';

const ROWS_SHOWN = 100;

export const GET = browserRoute<'day'>(async ({ caller, params, query }) =>
  download(await downloadEnergyBids(caller, { ...query, ...params } as Parameters<typeof downloadEnergyBids>[1])),
);

export const POST = browserRoute<'day'>(async ({ request, caller, params, query, language }) => {
  authorise(caller.actor, submitEnergyBidFile);
  const { t, format } = language;
  const [name, dryRun, bytes] = [query.name ?? '', query.dryRun === 'true', await readDocumentBody(request)];
  try {
    const { version, bids } = await submitEnergyBidFile(caller, { ...query, ...params, name, dryRun, bytes });
    const rows = bids.flatMap(({ name: bid, product, direction, points }) =>
      points.map(({ start, end, mw, priceEur }) => [
        ...[bid, `${t(`reserves.product.${product}`)} ${t(`reserves.direction.${direction}`)}`],
        ...[format.period(start, (end - start) / MINUTE_MS), format.number(mw), format.number(priceEur, 2)],
      ]),
    );
    const summary = [
      dryRun
        ? t('reserves.bids.checked', { name, count: bids.length })
        : t('reserves.bids.saved', { version: String(version) }),
      dryRun && rows.length > ROWS_SHOWN && t('capacity.table.firstRows', { count: ROWS_SHOWN }),
    ];
    const headings = [t('reserves.bids.bid'), t('reserves.productLabel'), t('common.period'), 'MW', 'EUR/MWh'];
    return Response.json({
      summary: summary.filter(Boolean).join(' '),
      headings: headings.map((text, index) => ({ text, numeric: index > 2 })),
      rows: rows.slice(0, ROWS_SHOWN),
    } satisfies ImportAnswer);
  } catch (error) {
    if (!isRefusal(error) || error.kind !== 'invalid') throw error;
    const inXml = looksLikeXml(bytes);
    const errors = error.reasons.map((reason) => ({ detail: `${name}: ${describeInFile(reason, language, inXml)}` }));
    return Response.json({ errors } satisfies ImportAnswer, { status: 400 });
  }
});
