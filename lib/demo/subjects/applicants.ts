import { composeIBAN } from 'ibantools';
import { addDays, type Day } from '@/lib/engine/time/days';
import { paragraph, title } from '@/lib/formats/pdf/blocks';
import { writePdf } from '@/lib/formats/pdf/write-pdf';
import { refuseApplication, returnApplication } from '@/lib/market/applications/decide';
import type { Draft } from '@/lib/market/applications/draft';
import { attachAsApplicant, saveApplicantDraft } from '@/lib/market/applications/edit';
import { getApplicantApplication } from '@/lib/market/applications/read-own';
import { openApplicationLink, requestApplicationLink } from '@/lib/market/applications/start';
import { requestSigningCode, submitApplication } from '@/lib/market/applications/submit';
import type { Wording } from '@/lib/market/notices/wording';
import { ANONYMOUS } from '@/lib/market/use-case/caller';
import { fromJson } from '@/lib/platform/database/columns';
import { callerOf, type Stage, type Step } from '../story/steps';
import { momentOn, type Timeline } from '../story/timeline';
import { eicOf, marked, niptOf } from '../world/companies';
import { STAFF } from './people';

/** Companies that are not parties yet. */
const APPLICANTS = {
  ORA: {
    number: 31,
    name: 'Ora e Maleve Energji sh.p.k.',
    kind: 'generator',
    town: 'Tropojë',
    person: 'Rina Mrekullia',
  },
  LUBIA: { number: 32, name: 'Lubia Tregti sh.p.k.', kind: 'trader', town: 'Sarandë', person: 'Genc Rrëfimi' },
  KESHETA: { number: 33, name: 'Kësheta Furnizim sh.a.', kind: 'supplier', town: 'Korçë', person: 'Ana Vargu' },
  KUKUDHI: { number: 34, name: 'Kukudhi Tregti sh.p.k.', kind: 'trader', town: 'Berat', person: 'Bardh Miti' },
};
type Code = keyof typeof APPLICANTS;

const emailOf = (code: Code): string => `admin@${code.toLowerCase()}.example`;

function draftOf(code: Code, today: Day): Draft {
  const { number, name, kind, town, person } = APPLICANTS[code];
  return {
    ...{ role: kind === 'generator' ? 'both' : 'brp', kind, applicantName: person, name: marked(name) },
    ...{ nipt: niptOf(number), eic: eicOf(code), address: `Rruga e Përrallave ${number}, ${town}` },
    ...{ licenceNumber: `DEMO-0${number}`, licenceExpiresOn: addDays(today, 1500) },
    ...{ representativeName: person, representativeTitle: 'Administrator' },
    bankName: marked('Banka e Thesarit të Fshehur'),
    // No bank has the code 000.
    iban: composeIBAN({ countryCode: 'AL', bban: String(number).padStart(24, '0') }) ?? '',
    ...{ bic: 'DEMOALT0', contactName: person, contactPhone: `+355 4 000 00${number}` },
  };
}

const lastMail = ({ portal }: Stage, code: Code) =>
  portal.database.db.mail.findFirstOrThrow({ where: { to: emailOf(code) }, orderBy: { sequence: 'desc' } });

const frame = {
  title: 'Demo',
  issuer: 'Demo',
  locale: 'sq',
  date: new Date(0),
  stamp: '',
  footer: '',
  pageNumber: String,
};
let specimen: Promise<Uint8Array> | undefined;
const licence = () =>
  (specimen ??= writePdf(frame, (pdf) => {
    title(pdf, 'Licencë', 'Demo');
    paragraph(pdf, 'Dokument i sajuar për demonstrimin. A made-up document for the demo.');
  }));

/** Comes in by a mailed link, makes the changes, and signs with a mailed code. */
async function apply(stage: Stage, code: Code, changes: Draft, withLicence: boolean): Promise<void> {
  const caller = { portal: stage.portal, actor: ANONYMOUS };
  await requestApplicationLink(caller, { email: emailOf(code), locale: 'sq', address: 'demo' });
  const secret = (await lastMail(stage, code)).href?.split('/').at(-1) ?? '';
  const { visit } = await openApplicationLink(caller, { secret, locale: 'sq' });
  await saveApplicantDraft(caller, { visit, ...changes });
  if (withLicence)
    await attachAsApplicant(caller, { visit, kind: 'licence', name: 'licenca.pdf', bytes: await licence() });
  const hash = (await getApplicantApplication(caller, { visit })).hash ?? '';
  await requestSigningCode(caller, { visit, hash });
  const { values } = fromJson<Wording>((await lastMail(stage, code)).wording);
  await submitApplication(caller, {
    visit,
    hash,
    code: String(values?.code),
    position: 'Administrator',
    place: APPLICANTS[code].town,
  });
}

const decide = (code: Code, decision: typeof refuseApplication, reason: string) => async (stage: Stage) => {
  const { id, round } = await stage.portal.database.db.application.findFirstOrThrow({
    where: { email: emailOf(code) },
  });
  await decision(await callerOf(stage, STAFF.marketOperator), { id, round, reason });
};

/** One refused, one that OST has returned, one that came back changed, and one that is new. */
export function applicantSteps({ today }: Timeline): Step[] {
  const step = (daysAgo: number, time: string, run: Step['run']): Step => ({
    at: momentOn(addDays(today, -daysAgo), time),
    run,
  });
  const first =
    (code: Code, withLicence = false) =>
    (stage: Stage) =>
      apply(stage, code, draftOf(code, today), withLicence);
  return [
    step(12, '11:10', first('KUKUDHI')),
    step(11, '09:30', decide('KUKUDHI', refuseApplication, 'Licenca me këtë numër i përket një shoqërie tjetër.')),
    step(6, '14:20', first('ORA')),
    step(
      5,
      '10:15',
      decide('ORA', returnApplication, 'Bashkëngjitni licencën. Numri i saj nuk përputhet me regjistrin.'),
    ),
    step(4, '09:50', first('KESHETA')),
    step(
      3,
      '13:05',
      decide('KESHETA', returnApplication, 'Bashkëngjitni licencën dhe ekstraktin e regjistrit tregtar.'),
    ),
    step(2, '15:45', (stage) => apply(stage, 'ORA', { licenceNumber: 'DEMO-131' }, true)),
    step(1, '16:30', first('LUBIA', true)),
  ];
}
