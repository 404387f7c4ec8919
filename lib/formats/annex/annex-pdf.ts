import type { Language } from '@/lib/platform/i18n/translator';
import { columns, heading, note, panel, paragraph, title, type StyledText } from '../pdf/blocks';
import { fields } from '../pdf/fields';
import { COLOUR, type Pdf } from '../pdf/page';
import { prose, table } from '../pdf/table';
import { writePdf } from '../pdf/write-pdf';
import { OPERATOR, type AnnexBlock, type AnnexForm, type AnnexSigner } from './annex-content';

const BLANK = '_'.repeat(30);

function drawBlock(pdf: Pdf, block: AnnexBlock): void {
  if ('heading' in block) heading(pdf, block.heading);
  else if ('text' in block) paragraph(pdf, block.text);
  else if ('fields' in block) fields(pdf, block.fields);
  else {
    const rows = block.rows.map((cells) => ({ cells }));
    table(pdf, block.columns.map(prose), rows);
  }
}

/** A signature that is still missing leaves lines, so that a print can be signed by hand. */
function signatureBlock(form: AnnexForm, signer: AnnexSigner, { t, format }: Language): StyledText[] {
  const quiet = { size: 8, colour: COLOUR.muted };
  const signature = form.signatures[signer.key];
  const head = { text: t('applications.form.onBehalf', { name: signer.name }), ...quiet };
  if (!signature) {
    const lines = (['nameAndPosition', 'dateAndPlace', 'signature'] as const).flatMap((line) => [
      { text: BLANK, size: 14, colour: COLOUR.rule },
      { text: t(`applications.form.${line}`), ...quiet },
    ]);
    return [head, ...lines];
  }
  return [
    head,
    { text: signature.name, font: 'bold', size: 10 },
    { text: signature.position },
    { text: `${signature.place}, ${format.instant(signature.signedAt)}` },
    { text: t(`applications.form.proof.${signature.proof}`, { email: signature.email }), ...quiet },
  ];
}

function drawSignatures(pdf: Pdf, form: AnnexForm, language: Language): void {
  const { t, format } = language;
  const signers = [...form.content.signers, { key: OPERATOR, name: 'OST sh.a.' }];
  const blocks = signers.map((signer) => signatureBlock(form, signer, language));
  heading(pdf, t('applications.form.signatures'));
  for (let index = 0; index < blocks.length; index += 2) columns(pdf, [blocks[index]!, blocks[index + 1] ?? []], 8);
  // Annex C states the date of its final signature.
  const times = form.content.signers.flatMap(({ key }) => form.signatures[key]?.signedAt.getTime() ?? []);
  if (times.length > 1 && times.length === form.content.signers.length) {
    paragraph(pdf, t('applications.form.lastSigned', { time: format.instant(Math.max(...times)) }));
  }
  note(pdf, t('applications.form.hashNote'));
}

function drawOutcome(pdf: Pdf, { operatorSignedOn, effectiveOn }: AnnexForm, { t, format }: Language): void {
  if (!operatorSignedOn || !effectiveOn) return;
  const signed = t('applications.form.operatorSigned', { day: format.day(operatorSignedOn) });
  const effective = t('applications.form.effective', { day: format.day(effectiveOn) });
  panel(pdf, [{ text: `${signed} ${effective}.`, font: 'bold', size: 10 }]);
}

/** Annex A1, A2 or C as both sides keep it. The same form gives the same bytes. */
export function annexPdf(form: AnnexForm, language: Language): Promise<Uint8Array> {
  const { t, locale } = language;
  const { annex, subject, text } = form.content;
  const name = t('applications.form.annex', { annex });
  const signedAt = Object.values(form.signatures).map((signature) => Number(signature?.signedAt));
  const frame = {
    title: `${name} · ${subject}`,
    issuer: t('documents.issuer'),
    locale,
    date: new Date(Math.max(form.createdAt.getTime(), ...signedAt)),
    stamp: form.status === 'registered' ? '' : t(`applications.form.status.${form.status}`),
    footer: `${form.reference ?? name} · SHA-256 ${form.contentHash}`,
    pageNumber: (page: number, pages: number) => t('documents.page', { page: `${page}`, pages: `${pages}` }),
  };
  return writePdf(frame, (pdf) => {
    const subtitle = [t('common.article.ibrAnnex', { part: annex }), form.reference].filter(Boolean).join(' · ');
    title(pdf, text[locale].title, subtitle);
    drawOutcome(pdf, form, language);
    for (const block of text[locale].blocks) drawBlock(pdf, block);
    drawSignatures(pdf, form, language);
  });
}
