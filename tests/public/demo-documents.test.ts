import { afterAll, expect, test } from 'vitest';
import { prepareDemo } from '@/lib/demo/prepare-demo';
import { writeAtc } from '@/lib/formats/capacity/write-atc';
import { actorOfToken } from '@/lib/market/access/actors';
import { getAtc, publishedRows } from '@/lib/market/capacity/read-atc';
import { downloadRights } from '@/lib/market/rights/rights-document';
import { openDemo } from '../demo/open-demo';
import { expectValid } from './valid-xml';

const demo = await openDemo('2026-10-25T20:00:00+01:00');
afterAll(() => demo.close());

test('what the demo has sent by the evening of a 25-hour day validates, as do its rights and its ATC', async () => {
  const accounts = await prepareDemo(demo.portal, { empty: false });
  const sent = await demo.db.marketDocument.findMany({
    where: { direction: 'sent' },
    distinct: ['kind', 'day', 'operatorId'],
  });
  expect(sent.map(({ kind }) => kind)).toEqual(
    expect.arrayContaining(['acknowledgement', 'allocation', 'anomaly', 'confirmation']),
  );
  for (const { bytes } of sent) expectValid(bytes);

  const { token } = accounts.find(({ role }) => role === 'participant');
  const caller = { portal: demo.portal, actor: await actorOfToken(demo.portal, token) };
  const rights = await downloadRights(caller, { month: '2026-10', format: 'xml' });
  expect(new TextDecoder().decode(rights.bytes)).toContain('<TimeSeries>');
  expectValid(rights.bytes);
  const atc = await getAtc(caller, { month: '2026-10' });
  expectValid(await writeAtc('xml', atc, publishedRows(atc)));
}, 300_000);
