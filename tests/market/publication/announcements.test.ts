import { expect, it } from 'vitest';
import * as change from '@/lib/market/publication/change-announcements';
import * as read from '@/lib/market/publication/read-announcements';
import { refusalOf, useTestMarket } from '../../support/market';

const market = useTestMarket('2026-03-05T09:00:00Z');
const content = {
  topic: 'market',
  titleSq: 'Punime',
  titleEn: 'Works',
  bodySq: 'Në orën 9.',
  bodyEn: 'At 9.',
  pinnedUntil: '2026-03-06',
};
const codesOf = async (call) => (await refusalOf(call)).codes;

it('needs both languages, and the market desk', async () => {
  const { reasons } = await refusalOf(
    change.draftAnnouncement(market.admin, { ...content, titleEn: ' ', bodySq: 'x'.repeat(10_001) }),
  );
  expect(reasons.map(({ field }) => field)).toEqual(['titleEn', 'bodySq']);
  for (const role of ['settlement', 'regulator']) {
    expect((await refusalOf(change.draftAnnouncement(await market.as(role), content))).kind).toBe('forbidden');
  }
});

it('keeps a draft from the public, and discards it', async () => {
  const { id } = await change.draftAnnouncement(market.admin, content);
  expect((await refusalOf(read.getAnnouncement(market.anonymous, { id }))).kind).toBe('notFound');
  expect((await read.listAnnouncements(market.anonymous, { q: 'Works' })).total).toBe(0);
  expect(await read.listFrontAnnouncements(market.anonymous, {})).toEqual({ pinned: [], latest: [] });
  expect((await read.listDeskAnnouncements(market.admin, {})).total).toBe(1);
  await change.discardAnnouncement(market.admin, { id, edits: 1 });
  expect((await read.listDeskAnnouncements(market.admin, {})).total).toBe(0);
});

it('publishes, pins, corrects and withdraws, and loses no published word', async () => {
  const { id } = await change.draftAnnouncement(market.admin, content);
  await change.publishAnnouncement(market.admin, { id, edits: 1 });
  const front = () => read.listFrontAnnouncements(market.anonymous, {});
  expect(await front()).toMatchObject({ pinned: [{ id }], latest: [] });
  expect(JSON.stringify(await front())).not.toContain(market.admin.actor.name);
  expect(await codesOf(change.discardAnnouncement(market.admin, { id, edits: 2 }))).toEqual([
    'publication.refusal.published',
  ]);

  market.setClock('2026-03-07T09:00:00Z');
  const correction = { ...content, id, edits: 2, bodyEn: 'At 10.' };
  await change.editAnnouncement(market.admin, correction);
  expect(await codesOf(change.editAnnouncement(market.admin, correction))).toEqual(['publication.refusal.edited']);
  await change.editAnnouncement(market.admin, { ...correction, edits: 3, topic: 'portal' });
  expect(await front()).toMatchObject({
    pinned: [],
    latest: [{ topic: 'portal', versions: [{ version: 2 }, { version: 1 }] }],
  });

  await change.withdrawAnnouncement(market.admin, { id, edits: 4, reason: 'Called off' });
  expect(await front()).toEqual({ pinned: [], latest: [] });
  expect(await codesOf(change.editAnnouncement(market.admin, { ...correction, edits: 4 }))).toEqual([
    'publication.refusal.withdrawn',
  ]);
  const body = async (version) => (await read.getAnnouncement(market.anonymous, { id, version })).shown.bodyEn;
  expect([await body(1), await body(undefined)]).toEqual(['At 9.', 'At 10.']);
  await expect(market.sql.query(`UPDATE "AnnouncementVersion" SET "bodyEn" = ''`)).rejects.toThrow(/never changes/);
});
