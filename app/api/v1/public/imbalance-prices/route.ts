import type { z } from 'zod';
import { download, publicRoute } from '@/app/_lib/respond';
import { utcText } from '@/lib/engine/time/market-time';
import { writeImbalancePrices } from '@/lib/formats/prices/write-imbalance-prices';
import { getPrices } from '@/lib/market/prices/get-prices';
import { found } from '@/lib/market/use-case/refusal';
import { pricesQuery, readQuery, type priceList } from '../../schemas';

export const GET = publicRoute(async ({ caller, query }) => {
  const { format, ...wanted } = readQuery(pricesQuery, query);
  const { published } = await getPrices(caller, wanted);
  const periods = published?.periods ?? [];
  if (format !== 'json') {
    const bytes = await writeImbalancePrices(format, found(published));
    return download({ name: `imbalance-prices-${wanted.month}.${format}`, format, bytes });
  }
  const items = periods.map(({ start, minutes, prices }) => ({
    start: utcText(start),
    minutes,
    long_eur_mwh: prices.long.eurPerMwh,
    short_eur_mwh: prices.short.eurPerMwh,
  }));
  return Response.json({ items, next: null } satisfies z.output<typeof priceList>);
});
