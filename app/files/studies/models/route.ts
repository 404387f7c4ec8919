import { readBody } from '@/app/_lib/read-document-body';
import { browserRoute } from '@/app/_lib/respond';
import type { UploadAnswer } from '@/components/studies/model-upload';
import { GRID_LIMITS } from '@/lib/formats/grid/grid-findings';
import { MIB } from '@/lib/formats/limits';
import { uploadGridModel } from '@/lib/market/studies/upload-model';
import { describeReason, isRefusal, Refusal, type Reason } from '@/lib/market/use-case/refusal';
import { authorise } from '@/lib/market/use-case/use-case';
import type { Language } from '@/lib/platform/i18n/translator';

const { maxBytes, maxFiles } = GRID_LIMITS;

const tooLarge = (): Refusal =>
  new Refusal('tooLarge', [
    { code: 'studies.files.problems.tooManyBytes', values: { files: String(maxFiles), limit: String(maxBytes / MIB) } },
  ]);

function locate(reason: Reason, language: Language): NonNullable<UploadAnswer['errors']>[number] {
  const { code, field, row, values } = reason;
  const cause = describeReason(reason, language);
  if (!code.startsWith('studies.files.')) return { code, field: field?.split('.')[0], detail: cause };
  const place = { line: String(row), column: String(values?.column), cause };
  return { code, detail: `${field}: ${row === undefined ? cause : language.t('studies.files.at', place)}` };
}

export const POST = browserRoute(async ({ request, caller, language }) => {
  authorise(caller.actor, uploadGridModel);
  // The extra MiB is for the form's own framing.
  const body = (await readBody(request, maxBytes + MIB, tooLarge)) as Uint8Array<ArrayBuffer>;
  const form = await new Response(body, { headers: request.headers }).formData().catch(() => new FormData());
  const chosen = form.getAll('files').filter((file): file is File => file instanceof File && file.name !== '');
  const files = await Promise.all(
    chosen.map(async (file) => ({ name: file.name, bytes: new Uint8Array(await file.arrayBuffer()) })),
  );
  try {
    const input = { name: String(form.get('name') ?? ''), month: String(form.get('month') ?? ''), files };
    return Response.json((await uploadGridModel(caller, input)) satisfies UploadAnswer, { status: 201 });
  } catch (error) {
    if (!isRefusal(error) || error.kind !== 'invalid') throw error;
    const errors = error.reasons.map((reason) => locate(reason, language));
    return Response.json({ errors } satisfies UploadAnswer, { status: 400 });
  }
});
