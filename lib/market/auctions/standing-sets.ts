import pg from 'pg';
import { copyOut } from '@/lib/platform/database/copy';
import type { Connection } from '@/lib/platform/database/database';
import type { BidSet } from '@/lib/platform/database/generated/client';

export type StandingSet = Pick<BidSet, 'id' | 'partyId' | 'version' | 'digest' | 'delegate'> &
  Record<'products' | 'mw' | 'cents', ArrayLike<number>> & { partyCode: string };

/** PostgreSQL's binary `int[]`: its dimensions at 0, its length at 12, and from 20 each element's size and value. */
function integersAt(row: DataView, start: number): Int32Array {
  const values = new Int32Array(row.getInt32(start) === 0 ? 0 : row.getInt32(start + 12));
  for (let index = 0; index < values.length; index++) values[index] = row.getInt32(start + 24 + 8 * index);
  return values;
}

/**
 * Every party's last word in an auction, without those that withdrew. Only clearing may read these. They come in
 * binary, because parsing them as text takes longer than clearing them.
 */
export async function standingSets(connection: Connection, auctionId: string): Promise<StandingSet[]> {
  const select = `
    SELECT json_build_object('id', s."id", 'partyId', p."id", 'partyCode', p."code", 'version', s."version",
                             'digest', s."digest", 'delegate', s."delegate"), s."products", s."mw", s."cents"
    FROM (SELECT DISTINCT ON ("partyId") * FROM "BidSet" WHERE "auctionId" = ${pg.escapeLiteral(auctionId)}
          ORDER BY "partyId", "version" DESC) s
    JOIN "Party" p ON p."id" = s."partyId" ORDER BY p."code"`;
  const sets: StandingSet[] = [];
  await copyOut(connection, select, (row, [head = 0, products = 0, mw = 0, cents = 0]) => {
    const facts = JSON.parse(Buffer.from(row.buffer, row.byteOffset + head, row.getInt32(head - 4)).toString());
    sets.push({
      ...facts,
      products: integersAt(row, products),
      mw: integersAt(row, mw),
      cents: integersAt(row, cents),
    });
  });
  return sets.filter(({ mw }) => mw.length > 0);
}
