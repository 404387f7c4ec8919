import { afterAll, expect, test } from 'vitest';
import { prepareDemo } from '@/lib/demo/prepare-demo';
import { SERIES_NAMES } from '@/lib/formats/publication/series';
import { writeSeriesDocument } from '@/lib/formats/publication/write-documents';
import { actorOfToken } from '@/lib/market/access/actors';
import { getSeries } from '@/lib/market/publication/get-series';
import { downloadRights } from '@/lib/market/rights/rights-document';
import { openDemo } from '../demo/open-demo';
import { expectValid } from './valid-xml';

const demo = await openDemo('2026-10-25T20:00:00+01:00');
afterAll(() => demo.close());

test('what the demo has sent by the evening of a 25-hour day validates, as do its rights and every public series', async () => {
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
  for (const series of SERIES_NAMES) {
    expectValid(writeSeriesDocument(await getSeries(caller, { series, from: '2026-07-01', to: '2026-12-31' })));
  }
}, 300_000);
