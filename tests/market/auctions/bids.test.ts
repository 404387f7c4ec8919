import { beforeAll, describe, expect, it, vi } from 'vitest';
import { HOUR_MS } from '@/lib/engine/time/days';
import { utcText } from '@/lib/engine/time/market-time';
import { readBidTable } from '@/lib/formats/auctions/read-bid-table';
import { writeBidDocument } from '@/lib/formats/entsoe/write-capacity-documents';
import { downloadBidFile, downloadBidReceipt } from '@/lib/market/auctions/bid-files';
import { cancelAuction } from '@/lib/market/auctions/change-auction';
import { listDefaultBids, saveDefaultBids } from '@/lib/market/auctions/default-bids';
import { getOwnBids } from '@/lib/market/auctions/own-bids';
import { downloadAuctionInputs, getAuction, listAllocations } from '@/lib/market/auctions/read-auctions';
import { submitBidDocument } from '@/lib/market/auctions/submit-bid-document';
import { submitBidTable } from '@/lib/market/auctions/submit-bid-table';
import { submitBids, withdrawBids } from '@/lib/market/auctions/submit-bids';
import { REFUSALS_KEPT_AN_HOUR } from '@/lib/market/documents/archive';
import { log } from '@/lib/platform/runtime/log';
import { OPERATORS } from '../../support/borders';
import { refusalOf, useTestMarket } from '../../support/market';
import { openOne, setUpAuctions, steps, workAt } from './desk';

const market = useTestMarket('2026-10-20T08:00:00Z');
let A, B, C, NEW, daily, monthly;
beforeAll(async () => {
  ({ A, B, C, NEW } = await setUpAuctions(market));
  daily = await openOne(market, 'daily', '2026-10-25', '2026-10-24T09:30');
  monthly = await openOne(market, 'monthly', '2026-11-01', '2026-10-24T12:00');
  const validity = { validFrom: new Date('2026-10-01'), validTo: new Date('2026-12-31') };
  await market.db.delegation.create({
    data: { grantorId: C.actor.party.id, granteeId: B.actor.party.id, mandate: 'bid', ...validity },
  });
});

const bidsOf = async (caller, { id }) =>
  (await getOwnBids(caller, { id })).bids.map(({ product, mw, cents }) => `${product}:${mw}@${cents}`);
const faultsOf = (reasons) => reasons.map(({ row, code }) => `${row ?? '-'} ${code.split('.').at(-1)}`);
const table = (caller, { id }, content) =>
  submitBidTable(caller, { id, name: 'bids.csv', bytes: Buffer.from(content) });
const text = (bytes) => Buffer.from(bytes).toString();

function document({ code, starts, hours, start, end }, points, changes = {}) {
  const { AL, ME } = OPERATORS;
  const spans = points.map(([at, mw, eurMwh]) => ({
    start: starts[at],
    end: starts[at] + hours * HOUR_MS,
    mw,
    eurMwh,
  }));
  const series = [
    { bidId: 'OWN-7', auctionId: code, outArea: AL.areaEic, inArea: ME.areaEic, points: spans, ...changes.series },
  ];
  const heading = { id: 'DOC-1', createdAt: 0, sender: 'B', receiver: AL.eic, domain: AL.areaEic, start, end };
  return { name: 'bids.xml', bytes: writeBidDocument({ ...heading, ...changes, series }) };
}

describe('until the gate', () => {
  const useCases = Object.values(import.meta.glob('../../../lib/market/**/*.ts', { eager: true })).flatMap(
    Object.entries,
  );
  const BIDS_OWN_TABLES = ['BidFile', 'BidSet', 'DefaultBidSet', 'DocumentSeal', 'MarketDocument'];

  async function checksums() {
    const { rows } = await market.sql.query(
      `SELECT schemaname, tablename FROM pg_tables WHERE schemaname !~ '^(pg_|information)'`,
    );
    const sumOf = ({ schemaname, tablename }) =>
      `SELECT '${tablename}' AS name, md5(string_agg(t::text, '' ORDER BY t::text)) AS sum FROM "${schemaname}"."${tablename}" t`;
    return new Map(
      (await market.sql.query(rows.map(sumOf).join(' UNION ALL '))).rows.map(({ name, sum }) => [name, sum]),
    );
  }

  /** What every query of the portal answers these callers, asked about the auction and about nothing in particular. */
  async function everythingSeenBy(callers) {
    const seen = {};
    for (const [name, useCase] of useCases.filter(([, each]) => each?.kind === 'query')) {
      for (const [who, caller] of Object.entries(callers)) {
        const answer = await useCase(caller, { id: daily.id }).catch((error) => error.kind ?? Promise.reject(error));
        seen[`${name} as ${who}`] = answer;
      }
    }
    return seen;
  }

  it('nobody else can tell that a party has bid, by any query, table or log', async () => {
    const others = {
      staff: market.admin,
      regulator: await market.as('regulator'),
      rival: NEW,
      neighbour: await market.as('neighbour', 'ME'),
    };
    const [seen, before] = [await everythingSeenBy(others), await checksums()];
    const logged = ['debug', 'info', 'warn', 'error'].map((level) => vi.spyOn(log, level));

    await saveDefaultBids(A, { direction: 'AL-ME', bids: [{ hour: 5, mw: 7, eur_mwh: '77.77' }] });
    await submitBids(A, { id: daily.id, bids: steps([7, '77.77', utcText(daily.start)]) });
    await table(A, daily, 'hour,mw,price\n1,7,77.77');
    await withdrawBids(A, daily);
    expect((await submitBidDocument(B, document(daily, [[0, 7, '77.77']], { id: 'SEALED' }))).reasons).toEqual([]);
    expect((await submitBidDocument(B, document(daily, [[0, 777, '77.77']], { id: 'BAD' }))).reasons).toHaveLength(1);

    const after = await checksums();
    expect([...after.keys()].filter((name) => after.get(name) !== before.get(name)).sort()).toEqual(BIDS_OWN_TABLES);
    expect(seen['getAuction as regulator'].auction.code).toBe(daily.code);
    expect(await everythingSeenBy(others)).toEqual(seen);
    expect(logged.flatMap(({ mock }) => mock.calls)).toEqual([]);
  });

  it('another party’s bids, receipts and files are not there', async () => {
    const [, { id }] = (await getOwnBids(A, daily)).receipts;
    expect(text((await downloadBidReceipt(A, { id, document: 'original' })).bytes)).toContain('77.77');
    expect(text((await downloadBidReceipt(A, { id, document: 'pdf', locale: 'sq' })).bytes)).toMatch(/^%PDF/);
    for (const call of [
      () => downloadBidReceipt(B, { id, document: 'pdf' }),
      () => getOwnBids(B, { id: daily.id, for: 'A' }),
      () => downloadBidFile(B, { id: daily.id, for: 'A', document: 'csv' }),
      () => withdrawBids(C, { id: daily.id, for: 'B' }),
      () => downloadAuctionInputs(market.anonymous, daily),
    ]) {
      expect((await refusalOf(call())).kind).toBe('notFound');
    }
    expect((await refusalOf(getOwnBids(market.admin, { id: daily.id, for: 'A' }))).kind).toBe('forbidden');
  });
});

describe('bids', () => {
  it('are refused with every row and reason, and the earlier ones stand', async () => {
    const { id } = monthly;
    await submitBids(A, { id, bids: steps([10, '2.5']) });
    const bad = steps(
      ['1.5', '1'],
      [5, '-1'],
      [5, '1.001'],
      ['', '1'],
      [5, '1', '2026-11-02T00:00:00Z'],
      [60, '1'],
      [41, '2'],
      ['1,000', '1'],
    );
    const { reasons } = await refusalOf(submitBids(A, { id, bids: bad }));
    expect(faultsOf(reasons)).toEqual(['1 mw', '2 price', '3 price', '4 noMw', '5 noProduct', '7 overOffer', '8 mw']);
    const many = Array.from({ length: 21 }, () => ({ mw: 1, eur_mwh: 1 }));
    expect(faultsOf((await refusalOf(submitBids(NEW, { id, bids: many }))).reasons)).toEqual([
      '- rulesNotAccepted',
      '21 tooMany',
    ]);
    expect(await bidsOf(A, monthly)).toEqual(['0:10@250']);
  });

  it('keep their receipt when sent again, and do not overwrite a colleague’s unseen', async () => {
    const { id } = monthly;
    expect((await submitBids(A, { id, bids: steps([10, '2.50']) })).receipt.version).toBe(1);
    const both = await Promise.allSettled(
      [11, 12].map((mw) => submitBids(A, { id, basedOn: 1, bids: steps([mw, '2']) })),
    );
    expect(both.map(({ reason }) => reason?.kind ?? 'taken').sort()).toEqual(['conflict', 'taken']);
  });

  it.each([
    ['xlsx', 'en'],
    ['csv', 'sq'],
  ])('come back unchanged from their %s template in %s, on a 25-hour day', async (format, locale) => {
    const { id, starts } = daily;
    await submitBids(A, {
      id,
      bids: steps(...[2, 2, 3, 24].map((at, index) => [index + 1, `${index}.50`, utcText(starts[at])])),
    });
    const sent = await bidsOf(A, daily);
    const file = await downloadBidFile(A, { id, document: format, locale });
    await withdrawBids(A, daily);
    await submitBidTable(A, { id, ...file });
    expect(await bidsOf(A, daily)).toEqual(sent);
  });

  it('count the hours from 0 where the table does, though its first row has no bid', async () => {
    const { starts } = daily;
    const ordinary = { ...daily, firstDay: '2026-10-20', starts: starts.slice(0, 24).map((at) => at - 120 * HOUR_MS) };
    const bytes = Buffer.from('Our bids\n\nhour,mw,price\n0,,\n1,,\n7,10,2.5\n');
    expect(await readBidTable({ name: 'bids.csv', bytes }, ordinary)).toMatchObject({
      problems: [],
      bids: [{ start: Date.parse('2026-10-20T07:00+02:00'), mw: '10' }],
    });
  });

  it.each(['hour,mw,price\n1,0,\n2,5,\n3,10,2.5\n', 'mw,price\n0,\n5,\n10,2.5\n'])(
    'need a price only where there are MW: %j',
    async (content) => {
      const { problems, bids } = await readBidTable({ name: 'bids.csv', bytes: Buffer.from(content) }, daily);
      expect([problems, bids]).toMatchObject([[{ code: 'emptyCell', row: 3 }], [{ mw: '10' }]]);
    },
  );

  it('are read from a table as people save it, and an unclear hour is never guessed', async () => {
    await table(
      A,
      daily,
      'Ofertat tona\r\n\r\nÇmimi (EUR/MWh);Ora;Sasia (MW)\r\n2,50;4;10\r\n;5;\r\n0;25;5\r\n1;07:00-08:00;3\r\n',
    );
    expect(await bidsOf(A, daily)).toEqual(['3:10@250', '8:3@100', '24:5@0']);
    const rows = [
      '02:00-03:00,1,1,',
      'H07,1,1,',
      '26,1,1,',
      ',1,1,',
      '01:00,1.5,1,',
      '01:00,1,,',
      '01:00,1,1,OTHER',
      '01:00,101,1,',
    ];
    const { reasons } = await refusalOf(table(A, daily, ['hour,mw,price,auction', ...rows].join('\n')));
    expect(faultsOf(reasons)).toEqual([
      '2 repeatedHour',
      '3 unclearHour',
      '4 unclearHour',
      '5 noHour',
      '6 notWhole',
      '7 emptyCell',
      '8 otherAuction',
      '9 overOffer',
    ]);
    expect((await refusalOf(table(A, daily, 'hour,mw,price\n1,,\n'))).codes).toEqual(['auctions.refusal.noBids']);
    expect(await bidsOf(A, daily)).toHaveLength(3);
  });
});

describe('a bid document', () => {
  it('is acknowledged, for the party that has delegated, and a retry undoes nothing', async () => {
    const first = document(
      daily,
      [
        [3, 60, '3.00'],
        [4, 0, '0'],
      ],
      { subject: 'C' },
    );
    expect(text((await submitBidDocument(B, first)).acknowledgement)).toContain('<code>A01</code>');
    await submitBidDocument(B, document(daily, [[3, 95, '3.00']], { subject: 'C', revision: 2 }));
    expect(faultsOf((await submitBidDocument(B, first)).reasons)).toEqual(['- oldRevision']);
    expect(await submitBidDocument(B, document(daily, [[3, 95, '3.00']], { subject: 'C', revision: 2 }))).toMatchObject(
      { repeated: true, reasons: [] },
    );
    expect(await bidsOf(C, daily)).toEqual(['3:95@300']);
    expect((await getOwnBids(C, daily)).receipts).toMatchObject([
      { version: 2, delegate: 'B', channel: 'document' },
      { version: 1 },
    ]);
  });

  it('is refused whole, with ENTSO-E’s codes', async () => {
    const wrong = { id: 'DOC-2', subject: 'A', receiver: OPERATORS.ME.eic, series: { inArea: OPERATORS.GR.areaEic } };
    const { acknowledgement } = await submitBidDocument(B, document(monthly, [[0, 101, '1']], wrong));
    const codes = [...text(acknowledgement).matchAll(/<code>(\w+)</g)].map(([, code]) => code);
    expect(codes).toEqual(['A02', 'A22', 'A53', 'A23', 'A27']);
    expect(await bidsOf(B, monthly)).toEqual([]);
    expect((await submitBidDocument(B, { name: 'x.xml', bytes: Buffer.from('<Bid') })).reasons).toHaveLength(1);
  });
});

it('keeps no flood of refused bid documents, and still answers each', async () => {
  const send = () => submitBidDocument(NEW, { name: 'loop.xml', bytes: Buffer.from('<a/>') });
  const where = { partyId: NEW.actor.party.id, name: 'loop.xml' };
  await send();
  const omit = { id: true, sequence: true, reasons: true, receipt: true };
  const kept = await market.db.marketDocument.findFirstOrThrow({ where, omit });
  await market.db.marketDocument.createMany({ data: Array(REFUSALS_KEPT_AN_HOUR.count - 1).fill(kept) });
  expect(text((await send()).acknowledgement)).toContain('A02');
  expect(await market.db.marketDocument.count({ where })).toBe(REFUSALS_KEPT_AN_HOUR.count);
});

it('enters a delegate’s default bids only while the delegation has effect', async () => {
  const terms = { direction: 'ME-AL' };
  const opened = (day) => openOne(market, 'daily', day, '2026-10-24T09:30', terms);
  const listed = async () => (await listDefaultBids(C, {})).directions.flatMap(({ bids }) => bids);
  await saveDefaultBids(B, { ...terms, for: 'C', bids: [{ hour: 5, mw: 7, eur_mwh: '2' }] });
  expect([await bidsOf(C, await opened('2026-10-26')), (await listed()).length]).toEqual([['5:7@200'], 1]);
  await market.db.delegation.updateMany({ data: { revokedAt: new Date('2026-10-20') } });
  expect([await bidsOf(C, await opened('2026-10-27')), await listed()]).toEqual([[], []]);
  await market.db.delegation.updateMany({ data: { revokedAt: null } });
});

it('after the gate, names both parties in the trail and unseals what took part; a cancelled auction stays sealed', async () => {
  await cancelAuction(market.admin, { id: monthly.id, reason: 'Wrong NTC' });
  await workAt(market, '2026-10-24T11:00:00Z');
  const { details } = await market.db.auditEntry.findFirstOrThrow({ where: { action: 'clearAuction' } });
  const [{ digest }] = (await getOwnBids(C, daily)).receipts;
  expect(JSON.parse(details).receipts).toContainEqual({
    party: 'C',
    version: 2,
    digest,
    onBehalfOf: 'C',
    delegate: 'B',
  });
  expect(await market.db.documentSeal.count({ where: { key: daily.id } })).toBe(0);
  expect((await listAllocations(market.admin, daily)).map(({ code, feeEur }) => `${code} ${feeEur}`)).toEqual([
    'C 237.50',
    'A 12.50',
    'B 0.00',
  ]);
  const told = await market.db.notice.findMany({ where: { userId: B.actor.id, href: { contains: daily.id } } });
  expect(told.map(({ href, wording }) => [href.split(daily.id)[1], wording.title]).sort()).toEqual([
    ['', 'auctions.notice.won'],
    ['?for=C', 'auctions.notice.resultFor'],
  ]);
  const allocation = text((await downloadBidFile(B, { id: daily.id, for: 'C', document: 'allocation' })).bytes);
  expect(allocation).toMatch(/DOC-1[^]*OWN-7[^]*<quantity>95<[^]*2\.50[^]*A73/);
  expect([await listAllocations(market.admin, monthly), (await getAuction(market.admin, monthly)).bids]).toEqual([
    [],
    [],
  ]);
});
