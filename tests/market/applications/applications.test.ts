import { beforeAll, describe, expect, it } from 'vitest';
import { acceptInvitation } from '@/lib/market/access/accept-invitation';
import { countersignApplication, refuseApplication, returnApplication } from '@/lib/market/applications/decide';
import {
  attachAsApplicant,
  detachAsApplicant,
  saveApplicantDraft,
  withdrawAsApplicant,
} from '@/lib/market/applications/edit';
import {
  downloadApplicantAttachment,
  downloadApplicantForm,
  getApplicantApplication,
} from '@/lib/market/applications/read-own';
import { getApplication, listApplications } from '@/lib/market/applications/read-queue';
import {
  applyAgain,
  claimFirstAccount,
  describeApplicationLink,
  endApplicantVisit,
  openApplicationLink,
  requestApplicationLink,
} from '@/lib/market/applications/start';
import { requestSigningCode, submitApplication } from '@/lib/market/applications/submit';
import { standingReasons } from '@/lib/market/company/standing';
import { downloadAttachment } from '@/lib/market/registrations/read-registrations';
import { setParameter } from '@/lib/market/rules/set-parameter';
import { APPLY_LIMITS } from '@/lib/market/applications/doors';
import { rateLimiter } from '@/lib/platform/access/rate-limit';
import { refusalOf, useTestMarket } from '../../support/market';
import { save } from '../../support/small-market';
import { arrive, lastMail, PDF, SIGNATURE, textOfPdf } from './applicant';

// A Thursday. Saturday 14 March is a holiday, which moves to Monday.
const NOW = '2026-03-12T09:00:00Z';
const market = useTestMarket(NOW);

const faults = (reasons) => reasons.map(({ field, code }) => `${field} ${code.split('.').at(-1)}`).sort();
const askLink = (email, address = email) => requestApplicationLink(market.anonymous, { email, locale: 'en', address });
const countersign = ({ id }, partyCode, more) =>
  countersignApplication(market.admin, { id, round: 1, partyCode, ...SIGNATURE, ...more });

async function sent(changes) {
  const applicant = await arrive(market, changes);
  await applicant.sign();
  return applicant;
}

beforeAll(() =>
  save(
    market.admin,
    'parties',
    'code,name,kind,nipt,eic,valid_from\nOLD,Old,trader,K11111111A,10XAL-KESH-----J,2026-01-01',
  ),
);

describe('coming in', () => {
  it('answers alike for any address, and tells only its reader what is known of it', async () => {
    const { email } = await arrive(market);
    const addresses = ['stranger@example.test', email, market.admin.actor.email];
    for (const address of addresses) expect(await askLink(address)).toBeUndefined();
    const mails = await Promise.all(addresses.map((address) => lastMail(market, address)));
    expect(mails.map(({ wording }) => wording.title.split('.')[2])).toEqual(['verify', 'resume', 'hasAccount']);
    expect(mails[2].href).toBe('/sign-in');
    expect(await market.db.application.count({ where: { email: addresses[0] } })).toBe(0);
  });

  it('limits links by address and by e-mail', async () => {
    for (let index = 0; index < 5; index++) await askLink('often@example.test', `address ${index}`);
    expect((await refusalOf(askLink('often@example.test', 'another'))).kind).toBe('tooOften');
    for (let index = 0; index < 20; index++) await askLink(`many${index}@example.test`, 'one address');
    expect((await refusalOf(askLink('more@example.test', 'one address'))).kind).toBe('tooOften');
  });

  it('resumes the same draft by a new link, and takes each link once and in time', async () => {
    const { email, secret, company, call } = await arrive(market);
    const open = (link) => openApplicationLink(market.anonymous, { secret: link, locale: 'en' });
    expect((await refusalOf(open(secret))).kind).toBe('conflict');
    await call(endApplicantVisit);
    expect((await refusalOf(call(getApplicantApplication))).kind).toBe('unauthenticated');

    await askLink(email);
    const link = (await lastMail(market, email)).href.split('/').at(-1);
    expect(await describeApplicationLink(market.anonymous, { secret: link })).toEqual({ email, resumes: true });
    expect((await refusalOf(getApplicantApplication(market.anonymous, { visit: link }))).kind).toBe('unauthenticated');
    const visit = await open(link);
    expect((await getApplicantApplication(market.anonymous, visit)).values).toEqual(company);
    await market.db.applicantSecret.updateMany({ where: { email }, data: { expiresAt: new Date() } });
    expect((await refusalOf(getApplicantApplication(market.anonymous, visit))).kind).toBe('unauthenticated');
  });
});

describe('the draft', () => {
  it('keeps what is wrong, gives every reason at once, and cannot be signed or seen by staff', async () => {
    const wrong = {
      nipt: 'K123',
      eic: '10XAL-KESH-----K',
      iban: 'AL09000000000000000000000013',
      bic: 'X',
      address: '',
    };
    const { id, reasons, call } = await arrive(market, {
      ...wrong,
      contactPhone: 'call me',
      licenceExpiresOn: '2026-03-11',
    });
    expect(faults(reasons)).toEqual([
      'address required',
      'bic bic',
      'contactPhone phone',
      'eic eic',
      'iban iban',
      'licenceExpiresOn licenceExpired',
      'nipt nipt',
    ]);
    expect(await call(getApplicantApplication)).toMatchObject({ values: wrong, hash: null, forms: [] });
    expect((await refusalOf(call(requestSigningCode, { hash: '' }))).reasons).toHaveLength(7);
    expect((await refusalOf(getApplication(market.admin, { id }))).kind).toBe('notFound');
  });

  it('asks a foreign company for its own number instead of a NIPT', async () => {
    expect(faults((await arrive(market, { nipt: '' })).reasons)).toEqual(['nipt nipt']);
    const foreign = await arrive(market, { country: 'XK', nipt: '', registrationNumber: '', role: 'brp' });
    expect(faults(foreign.reasons)).toEqual(['registrationNumber registrationNumber']);
    await foreign.call(saveApplicantDraft, { registrationNumber: 'b-810' });
    await foreign.sign();
    const { partyId } = await countersign(foreign, 'JASHTE');
    expect(await market.db.party.findUnique({ where: { id: partyId } })).toMatchObject({
      foreign: true,
      provider: false,
      nipt: null,
      country: 'XK',
      registrationNumber: 'B-810',
    });
    const twin = await arrive(market, { country: 'XK', nipt: '', registrationNumber: 'B-810' });
    expect(faults(twin.reasons)).toEqual(['registrationNumber duplicate']);
  });

  it('refuses a party’s or a sent application’s NIPT and EIC however they are typed, and names nobody', async () => {
    const copy = await arrive(market, { nipt: ' k1111 1111a', eic: '10xal-kesh-----j' });
    const duplicates = ['nipt', 'eic'].map((field) => ({ code: 'applications.refusal.duplicate', field }));
    expect(copy.reasons).toEqual(duplicates);
    const { nipt, eic } = (await sent()).company;
    expect((await copy.call(saveApplicantDraft, { nipt, eic })).reasons).toEqual(duplicates);
  });

  it('lets one of two simultaneous applications have a NIPT', async () => {
    const rivals = [await arrive(market, { nipt: 'Z99999999T' }), await arrive(market, { nipt: 'Z99999999T' })];
    const signatures = await Promise.all(rivals.map(({ askCode }) => askCode()));
    const outcomes = await Promise.allSettled(
      rivals.map(({ call }, index) => call(submitApplication, signatures[index])),
    );
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect(outcomes.find(({ reason }) => reason).reason.reasons[0].code).toBe('applications.refusal.fieldTaken');
  });
});

describe('signing', () => {
  it('signs only the text that was shown, with the code that was sent for it', async () => {
    const { call, askCode } = await arrive(market);
    const signature = await askCode();
    await call(saveApplicantDraft, { address: 'Elsewhere 1' });
    expect((await refusalOf(call(submitApplication, signature))).codes).toEqual(['applications.refusal.changedSince']);
    const { hash, forms } = await call(getApplicantApplication);
    expect(faults((await refusalOf(call(submitApplication, { ...signature, hash }))).reasons)).toEqual([
      'code wrongCode',
    ]);
    await call(submitApplication, await askCode());
    const after = await call(getApplicantApplication);
    expect(after.forms.map(({ contentHash }) => contentHash)).toEqual(forms.map(({ contentHash }) => contentHash));
    expect(after.forms[0].signatures.company).toMatchObject({
      name: 'Ëndrra Çela',
      proof: 'mailedCode',
      signedAt: new Date(NOW),
    });
    expect((await refusalOf(call(saveApplicantDraft, { name: 'Other' }))).codes).toEqual([
      'applications.refusal.notEditable',
    ]);
  });

  it('takes five guesses at a code, and then not even the right one', async () => {
    const { call, askCode } = await arrive(market);
    const signature = await askCode();
    for (let guess = 0; guess < 5; guess++)
      await refusalOf(call(submitApplication, { ...signature, code: `x${guess}` }));
    expect((await refusalOf(call(submitApplication, signature))).kind).toBe('tooOften');
  });
});

describe('attachments', () => {
  const attach = ({ call }, name, bytes) => call(attachAsApplicant, { kind: 'licence', name, bytes });

  it.each([
    ['page.pdf', Buffer.from('<html><script></script></html>'), 'wrongType'],
    ['drawing.png', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), 'wrongType'],
    ['empty.pdf', Buffer.alloc(0), 'empty'],
    ['half.pdf', PDF.subarray(0, 12), 'cutOff'],
    ['large.pdf', Buffer.concat([PDF, Buffer.alloc(10 * 2 ** 20)]), 'tooLarge'],
  ])('refuses %s', async (name, bytes, fault) => {
    expect((await refusalOf(attach(await arrive(market), name, bytes))).codes).toEqual([`applications.files.${fault}`]);
  });

  it('names a file by its content, and takes ten', async () => {
    const applicant = await arrive(market);
    const jpeg = Buffer.from([0xff, 0xd8, 0xff, 0xe0, 0, 0xff, 0xd9]);
    const png = Buffer.from('\x89PNG\r\n\x1a\nIEND', 'latin1');
    const files = [['a.html', PDF], ['C:\\scans\\B.JPEG', jpeg], ['c', png], ...Array(7).fill(['d.pdf', PDF])];
    for (const [name, bytes] of files) await attach(applicant, name, bytes);
    const { attachments } = await applicant.call(getApplicantApplication);
    expect([...new Set(attachments.map(({ name }) => name))].sort()).toEqual([
      'B.JPEG',
      'a.html.pdf',
      'c.png',
      'd.pdf',
    ]);
    expect((await refusalOf(attach(applicant, 'e.pdf', PDF))).codes).toEqual(['applications.files.tooMany']);
    await applicant.call(detachAsApplicant, { id: attachments[0].id });
    await attach(applicant, 'e.pdf', PDF);
  });

  it('counts the files from one network address, whoever the applicant', async () => {
    const { filesByAddress } = APPLY_LIMITS;
    const limiter = rateLimiter(market.sql, filesByAddress);
    for (let count = 1; count < filesByAddress.attempts; count++) await limiter.attempt('here');
    const from = async (address) =>
      (await arrive(market)).call(attachAsApplicant, { kind: 'licence', name: 'a.pdf', bytes: PDF, address });
    await from('here');
    expect((await refusalOf(from('here'))).kind).toBe('tooOften');
    await from('there');
  });

  it('gives a file to its applicant, to staff once it is sent, and to nobody else', async () => {
    const [applicant, other] = [await arrive(market), await arrive(market)];
    const { id } = await attach(applicant, 'licence.pdf', PDF);
    expect((await applicant.call(downloadApplicantAttachment, { id })).bytes).toEqual(PDF);
    expect((await refusalOf(downloadAttachment(market.admin, { id }))).kind).toBe('notFound');
    await applicant.sign();
    expect(await downloadAttachment(market.admin, { id })).toEqual({ name: 'licence.pdf', bytes: PDF });
    for (const useCase of [downloadApplicantAttachment, detachAsApplicant]) {
      expect((await refusalOf(other.call(useCase, { id }))).kind).toBe('notFound');
    }
    for (const caller of [await market.as('participant_admin', 'OLD'), await market.as('regulator')]) {
      expect((await refusalOf(downloadAttachment(caller, { id }))).kind).toBe('notFound');
    }
    expect((await refusalOf(applicant.call(detachAsApplicant, { id }))).kind).toBe('conflict');
  });
});

describe('review', () => {
  it('goes from a return to a party, its administrator and a complete PDF', async () => {
    const applicant = await sent();
    const { id, email, company, call } = applicant;
    expect(await market.db.notice.count({ where: { href: `/operator/applications/${id}` } })).toBe(1);
    await returnApplication(market.admin, { id, round: 1, reason: 'The licence’s number is wrong.' });
    expect((await lastMail(market, email)).wording.values.reason).toBe('The licence’s number is wrong.');
    expect((await refusalOf(countersign(applicant, 'PERROI'))).codes).toEqual(['applications.refusal.closed']);
    await call(saveApplicantDraft, { licenceNumber: 'L-NEW' });
    expect((await getApplication(market.admin, { id })).details.licenceNumber).toBe(company.licenceNumber);
    await applicant.sign();
    expect((await refusalOf(countersign(applicant, 'PERROI'))).codes).toEqual(['applications.refusal.changedSince']);
    const wrongPassword = countersign(applicant, 'PERROI', { round: 2, password: 'not the password' });
    expect(faults((await refusalOf(wrongPassword)).reasons)).toEqual(['password wrongPassword']);

    const { partyId, effectiveOn } = await countersign(applicant, 'PERROI', { round: 2 });
    expect(effectiveOn).toBe('2026-03-17');
    const { role: _role, applicantName, licenceExpiresOn, ...columns } = company;
    expect(await market.db.party.findUnique({ where: { id: partyId } })).toMatchObject({
      ...{ ...columns, code: 'PERROI', licenceNumber: 'L-NEW', provider: true, foreign: false },
      ...{ validFrom: new Date('2026-03-17'), licenceExpiresOn: new Date(licenceExpiresOn) },
    });
    const standing = (today) => standingReasons({ db: market.db, today }, partyId, '2026-03-18');
    expect([(await standing('2026-03-16')).length, (await standing('2026-03-17')).length]).toEqual([1, 0]);
    const forms = await market.db.registration.findMany({ where: { applicationId: id }, orderBy: { number: 'asc' } });
    expect(forms.map(({ annex, status }) => `${annex} ${status}`)).toEqual([
      'A1 returned',
      'A2 returned',
      'A1 registered',
      'A2 registered',
    ]);

    const pdf = await textOfPdf(await call(downloadApplicantForm, { annex: 'A1', document: 'pdf', locale: 'en' }));
    for (const text of [
      ...[company.name, company.nipt, company.eic, company.address, 'Licence number L-NEW', '31 May 2031'],
      ...['Legal representative Ëndrra Çela', 'Kukës, 12 March 2026, 10:00', 'Test operator_admin'],
      ...['OST signed on 12 March 2026', 'Takes effect on 17 March 2026', forms[2].contentHash],
    ]) {
      expect(pdf).toContain(text);
    }

    expect((await lastMail(market, email)).href).toMatch(/^\/welcome\//);
    const secret = (await call(claimFirstAccount)).path.split('/').at(-1);
    await acceptInvitation(market.anonymous, { secret, password: 'a long new password' });
    expect(await market.db.user.findUnique({ where: { email } })).toMatchObject({
      name: applicantName,
      role: 'participant_admin',
      partyId,
      locale: 'en',
    });
    expect((await refusalOf(call(claimFirstAccount))).kind).toBe('notFound');
  });

  it('names all that stops a countersignature, and saves nothing', async () => {
    const applicant = await sent({ licenceExpiresOn: '2026-03-16' });
    await save(
      market.admin,
      'parties',
      `code,name,kind,nipt,valid_from\nFAST,Fast,trader,${applicant.company.nipt},2026-01-01`,
    );
    const { codes } = await refusalOf(countersign(applicant, 'old', { adminEmail: market.admin.actor.email }));
    expect(codes.map((code) => code.split('.').at(-1))).toEqual([
      'fieldTaken',
      'licenceExpired',
      'codeTaken',
      'emailTaken',
    ]);
    expect((await getApplication(market.admin, applicant)).status).toBe('submitted');
  });

  it('makes one party of two simultaneous countersignatures, and keeps another’s account from the applicant', async () => {
    const applicant = await sent();
    const admin = { adminName: 'Other Person', adminEmail: 'other@example.test' };
    const outcomes = await Promise.allSettled(['ONE', 'TWO'].map((code) => countersign(applicant, code, admin)));
    expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
    expect((await lastMail(market, admin.adminEmail)).href).toMatch(/^\/welcome\//);
    expect((await refusalOf(applicant.call(claimFirstAccount))).kind).toBe('notFound');
  });

  it('frees the identifiers after a refusal or a withdrawal, and starts again from the same details', async () => {
    const applicant = await sent();
    const { id, call, company } = applicant;
    expect((await refusalOf(call(applyAgain))).kind).toBe('conflict');
    expect(faults((await refusalOf(refuseApplication(market.admin, { id, round: 1, reason: ' ' }))).reasons)).toEqual([
      'reason required',
    ]);
    await refuseApplication(market.admin, { id, round: 1, reason: 'No licence.' });
    expect((await call(getApplicantApplication)).events.at(-1)).toMatchObject({
      status: 'refused',
      message: 'No licence.',
    });
    await call(applyAgain);
    await applicant.sign();
    await call(withdrawAsApplicant);
    expect((await arrive(market, { nipt: company.nipt })).reasons).toEqual([]);
    const { counts } = await listApplications(market.admin, { q: company.nipt });
    expect(counts.filter(({ count }) => count > 0).map(({ status }) => status)).toEqual(['refused', 'withdrawn']);
  });

  it('is decided by the market desk alone', async () => {
    for (const decision of [countersignApplication, returnApplication, refuseApplication]) {
      expect((await refusalOf(decision(await market.as('settlement'), {}))).kind).toBe('forbidden');
    }
    expect((await refusalOf(listApplications(await market.as('regulator'), {}))).kind).toBe('forbidden');
  });

  it('counts the days by the parameter in force on the market day of OST’s signature', async () => {
    const applicant = await sent();
    await setParameter(market.admin, {
      name: 'registration_working_days',
      value: '5',
      validFrom: '2026-06-02',
      basis: 'Test',
    });
    market.setClock('2026-06-01T22:30:00Z');
    const admin = await market.as('market_operator');
    const input = { id: applicant.id, round: 1, partyCode: 'LATE', ...SIGNATURE };
    expect((await countersignApplication(admin, input)).effectiveOn).toBe('2026-06-09');
  });
});
