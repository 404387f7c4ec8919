import { createHash } from 'node:crypto';
import { beforeAll, expect, it } from 'vitest';
import { countersignApplication, returnApplication } from '@/lib/market/applications/decide';
import { savePartyApplication, withdrawPartyApplication } from '@/lib/market/applications/edit';
import { describeOwnRegistration, getPartyApplication } from '@/lib/market/applications/read-own';
import { startPartyApplication } from '@/lib/market/applications/start';
import { submitPartyApplication } from '@/lib/market/applications/submit';
import { attachOperatorSignedCopy, attachOwnSignedCopy } from '@/lib/market/registrations/attach-copy';
import {
  downloadAttachment,
  downloadRegistration,
  getRegistration,
  listRegistrations,
} from '@/lib/market/registrations/read-registrations';
import { verifySignatures } from '@/lib/market/registrations/verify-signatures';
import { refusalOf, useTestMarket } from '../../support/market';
import { save } from '../../support/small-market';
import { PDF, SIGNATURE, textOfPdf } from './applicant';

const market = useTestMarket('2026-04-08T09:00:00Z');
const LICENCE = {
  licenceNumber: 'L-7',
  licenceExpiresOn: '2030-01-31',
  representativeName: 'Ana Ura',
  representativeTitle: 'Director',
};
let lumi, other, form;

const party = () => market.db.party.findUnique({ where: { code: 'LUMI' } });
const waiting = () => market.db.application.findFirst({ where: { status: 'submitted' } });
const countersign = async () => countersignApplication(market.admin, { ...(await waiting()), ...SIGNATURE });
const sign = async (caller, more) =>
  submitPartyApplication(caller, { hash: (await getPartyApplication(caller, {})).hash, ...SIGNATURE, ...more });

beforeAll(async () => {
  const rows = ['LUMI,Lumi,generator,,Kukës,2026-01-01', 'OTHER,Other,trader,K22222222A,,2026-01-01'];
  await save(market.admin, 'parties', ['code,name,kind,nipt,address,valid_from', ...rows].join('\n'));
  [lumi, other] = [await market.as('participant_admin', 'LUMI'), await market.as('participant_admin', 'OTHER')];
});

it('lets a party that staff entered sign its A1, which completes the register and moves no date', async () => {
  await startPartyApplication(lumi, { annex: 'A1' });
  expect((await refusalOf(startPartyApplication(lumi, { annex: 'A2' }))).codes).toEqual([
    'applications.refusal.oneAtATime',
  ]);
  expect((await refusalOf(getPartyApplication(other, {}))).kind).toBe('notFound');
  const { reasons } = await savePartyApplication(lumi, { ...LICENCE, nipt: 'K22222222A' });
  expect(reasons).toEqual([{ code: 'applications.refusal.duplicate', field: 'nipt' }]);
  await savePartyApplication(lumi, {
    nipt: 'K33333333A',
    address: 'Kukës',
    name: 'Renamed',
    iban: 'AL09000000000000000000000012',
  });
  expect((await refusalOf(sign(lumi, { password: 'not the password' }))).reasons[0].field).toBe('password');
  const byToken = { ...lumi, actor: { ...lumi.actor, scopes: ['read', 'write'] } };
  expect((await refusalOf(sign(byToken))).kind).toBe('forbidden');
  await sign(lumi);
  expect(await party()).toMatchObject({ nipt: null, licenceNumber: null });

  await market.db.party.update({ where: { code: 'LUMI' }, data: { address: 'Moved meanwhile' } });
  await countersign();
  expect(await party()).toMatchObject({
    ...{ name: 'Lumi', iban: null, nipt: 'K33333333A', licenceNumber: 'L-7', address: 'Moved meanwhile' },
    ...{ provider: false, validFrom: new Date('2026-01-01') },
  });
  [form] = (await listRegistrations(lumi, {})).items;
  expect(form).toMatchObject({
    annex: 'A1',
    status: 'registered',
    operatorSignedOn: '2026-04-08',
    effectiveOn: '2026-04-10',
  });
  expect((await refusalOf(startPartyApplication(lumi, { annex: 'both' }))).codes).toEqual([
    'applications.refusal.registeredAlready',
  ]);
});

it('makes a party a provider from the day on which its A2 takes effect', async () => {
  await startPartyApplication(lumi, { annex: 'A2' });
  await withdrawPartyApplication(lumi, {});
  await startPartyApplication(lumi, { annex: 'A2' });
  await sign(lumi);
  await returnApplication(market.admin, { ...(await waiting()), reason: 'Check the address.' });
  const notices = await market.db.notice.findMany({ where: { userId: lumi.actor.id }, orderBy: { sequence: 'desc' } });
  expect(notices[0].wording).toMatchObject({ title: 'applications.mail.returned.title' });
  await sign(lumi);
  await countersign();
  expect(await party()).toMatchObject({ provider: true, providerFrom: new Date('2026-04-10') });
  expect(await describeOwnRegistration(lumi, {})).toMatchObject({ unsigned: [], application: null });
});

it('shows a form to its party, to staff and to the regulator, and to no other party', async () => {
  const { id } = form;
  const copy = await attachOwnSignedCopy(lumi, { id, name: 'signed.pdf', bytes: PDF });
  await attachOperatorSignedCopy(market.admin, { id, name: 'countersigned.pdf', bytes: PDF });
  const asked = { id, document: 'pdf', locale: 'sq' };
  const files = [];
  for (const reader of [await market.as('participant_viewer', 'LUMI'), market.admin, await market.as('regulator')]) {
    expect((await listRegistrations(reader, {})).total).toBe(3);
    expect((await getRegistration(reader, { id })).attachments).toHaveLength(2);
    expect((await downloadAttachment(reader, copy)).bytes).toEqual(PDF);
    files.push(await downloadRegistration(reader, asked));
  }
  expect(files[0].bytes.equals(files[1].bytes)).toBe(true);
  expect(await textOfPdf(files[0])).toMatch(
    /palës përgjegjëse.*Hyn në fuqi më 10 prill 2026.*K33333333A.*Kukës.*L-7.*Ana Ura/,
  );

  expect((await listRegistrations(other, { partyId: lumi.actor.party.id })).items).toEqual([]);
  for (const [useCase, input] of [
    [getRegistration, { id }],
    [downloadRegistration, asked],
    [downloadAttachment, copy],
    [attachOwnSignedCopy, { id, name: 'signed.pdf', bytes: PDF }],
  ]) {
    expect((await refusalOf(useCase(other, input))).kind).toBe('notFound');
  }
});

it('gives the signed text, whose hash every signature names', async () => {
  const { bytes } = await downloadRegistration(lumi, { id: form.id, document: 'content', locale: 'en' });
  const hash = createHash('sha256').update(bytes).digest('hex');
  const signatures = await market.db.signature.findMany({ where: { registrationId: form.id }, orderBy: { id: 'asc' } });
  expect(signatures.map(({ userId, contentHash }) => [userId, contentHash])).toEqual([
    [lumi.actor.id, hash],
    [market.admin.actor.id, hash],
  ]);
  expect(await verifySignatures(market.db)).toEqual({ checked: 3, broken: [] });
});

it.each([
  'UPDATE "Signature" SET name = \'Another\'',
  'DELETE FROM "Signature"',
  'UPDATE "Registration" SET content = content || \' \'',
  'UPDATE "Registration" SET "effectiveOn" = "effectiveOn" - 1',
  'DELETE FROM "Registration"',
  'UPDATE "Attachment" SET "removedAt" = now()',
  'DELETE FROM "ApplicationEvent"',
])('the database refuses %s', async (statement) => {
  await expect(market.sql.query(statement)).rejects.toThrow(/never changes/);
});

it('finds a text that was changed behind the database’s guards', async () => {
  await market.sql.query(`
    ALTER TABLE "Registration" DROP CONSTRAINT "Registration_hash", DISABLE TRIGGER frozen;
    UPDATE "Registration" SET content = replace(content, 'L-7', 'L-8') WHERE annex = 'A1'`);
  expect((await verifySignatures(market.db)).broken).toEqual([form.reference]);
  expect((await getRegistration(lumi, form)).intact).toBe(false);
});
