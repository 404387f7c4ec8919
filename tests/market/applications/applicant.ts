import { extractText, getDocumentProxy } from 'unpdf';
import { eicCheckCharacter } from '@/lib/engine/quantities/identifiers';
import { saveApplicantDraft } from '@/lib/market/applications/edit';
import { getApplicantApplication } from '@/lib/market/applications/read-own';
import { openApplicationLink, requestApplicationLink } from '@/lib/market/applications/start';
import { requestSigningCode, submitApplication } from '@/lib/market/applications/submit';
import { TEST_PASSWORD } from '../../support/market';

export const PDF = Buffer.from('%PDF-1.7\nmade up\n%%EOF\n');
export const CAPACITY = { position: 'Director', place: 'Kukës' };
export const SIGNATURE = { ...CAPACITY, password: TEST_PASSWORD };

export const textOfPdf = async ({ bytes }) =>
  (await extractText(await getDocumentProxy(new Uint8Array(bytes)))).text.join(' ').replace(/\s+/g, ' ');

export const lastMail = (market, to) => market.db.mail.findFirst({ where: { to }, orderBy: { sequence: 'desc' } });

function eicOf(number) {
  const starts = ['A', 'B'].map((filler) => `99XTEST${number}`.padEnd(15, filler));
  return starts.map((start) => start + eicCheckCharacter(start)).find((eic) => !eic.endsWith('-'));
}

export const companyOf = (number) => ({
  ...{ role: 'both', kind: 'generator', applicantName: 'Ëndrra Çela', name: `Përroi ${number} sh.p.k.` },
  ...{
    country: 'AL',
    nipt: `Z${String(number).padStart(8, '0')}T`,
    eic: eicOf(number),
    address: 'Rruga e Urës 4, Kukës',
  },
  ...{ licenceNumber: `L-${number}`, licenceExpiresOn: '2031-05-31' },
  ...{ representativeName: 'Ëndrra Çela', representativeTitle: 'Director' },
  ...{ bankName: 'Made-up Bank', iban: 'AL09000000000000000000000012', bic: 'TESTALT0' },
  ...{ contactName: 'Gent Ura', contactEmail: 'gent@example.test', contactPhone: '+355 4 000 0001' },
});

let visitors = 0;

/** A new company with a verified address and a complete draft, which `changes` may spoil. */
export async function arrive(market, changes = {}) {
  const number = ++visitors;
  const [email, caller] = [`applicant${number}@example.test`, market.anonymous];
  await requestApplicationLink(caller, { email, locale: 'en', address: `visitor ${number}` });
  const secret = (await lastMail(market, email)).href.split('/').at(-1);
  const { visit } = await openApplicationLink(caller, { secret, locale: 'en' });
  const call = (useCase, input = {}) => useCase(caller, { visit, ...input });
  const company = { ...companyOf(number), ...changes };
  const { reasons } = await call(saveApplicantDraft, company);
  const { id } = await market.db.application.findFirst({ where: { email } });

  async function askCode() {
    const { hash } = await call(getApplicantApplication);
    await call(requestSigningCode, { hash });
    return { hash, code: (await lastMail(market, email)).wording.values.code, ...CAPACITY };
  }
  const sign = async () => call(submitApplication, await askCode());
  return { id, email, secret, company, reasons, call, askCode, sign };
}
