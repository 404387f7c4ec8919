import type { z } from 'zod';
import { download, publicRoute } from '@/app/_lib/respond';
import { atcItems, writeAtc } from '@/lib/formats/capacity/write-atc';
import { getAtc, publishedRows } from '@/lib/market/capacity/read-atc';
import { found } from '@/lib/market/use-case/refusal';
import { atcQuery, type atcList } from '../../_paths/capacity';
import { readQuery } from '../../schemas';

export const GET = publicRoute(async ({ caller, query }) => {
  const { format, month } = readQuery(atcQuery, query);
  const atc = await getAtc(caller, { month });
  const rows = publishedRows(atc);
  if (format === 'json') return Response.json({ items: atcItems(rows), next: null } satisfies z.output<typeof atcList>);
  return download({ name: `atc-${month}.${format}`, format, bytes: found(await writeAtc(format, atc, rows)) });
});
