import { answerFaultyImport } from '@/app/_lib/faulty-import';
import { readDocumentBody } from '@/app/_lib/read-document-body';
import { browserRoute, download } from '@/app/_lib/respond';
import type { ImportAnswer } from '@/components/capacity/import-form';
import { spanText } from '@/components/capacity/wording';
import { getCapacityTemplate } from '@/lib/market/capacity/get-template';
import { importNtc } from '@/lib/market/capacity/import-ntc';
import { importRights } from '@/lib/market/rights/import-rights';
import { denied } from '@/lib/market/use-case/refusal';
import { authorise } from '@/lib/market/use-case/use-case';
import type { Language, MessageKey } from '@/lib/platform/i18n/translator';

const ROWS_SHOWN = 100;

type Line =
  Awaited<ReturnType<typeof importNtc>>['lines'][number] | Awaited<ReturnType<typeof importRights>>['lines'][number];

function cellsOf(line: Line, { t, format }: Language): [heading: MessageKey, text: string, numeric?: true][] {
  const common: ReturnType<typeof cellsOf> = [
    ['capacity.direction', line.direction],
    ['capacity.horizonLabel', t(`capacity.horizon.${line.horizon}`)],
    ['common.period', spanText(line, format)],
  ];
  if (!('party' in line)) return [...common, ['capacity.ntc.ntc', format.number(line.mw), true]];
  return [
    ['common.party', line.party],
    ['rights.auction', line.reference],
    ...common,
    ['rights.mw', format.number(line.mw), true],
    ['rights.price', format.number(line.priceEur, 2), true],
  ];
}

export const GET = browserRoute<'kind'>(async ({ caller, params, query, language: { locale } }) =>
  download(
    await getCapacityTemplate(caller, { ...params, format: query.format, locale } as Parameters<
      typeof getCapacityTemplate
    >[1]),
  ),
);

export const POST = browserRoute<'kind'>(async ({ request, caller, params, query, language }) => {
  const importTable = params.kind === 'ntc' ? importNtc : importRights;
  authorise(caller.actor, importTable);
  if (params.kind !== 'ntc' && params.kind !== 'rights') throw denied('notFound');
  const { name = '' } = query;
  const dryRun = query.dryRun === 'true';
  const bytes = await readDocumentBody(request);
  try {
    const { lines, repeats } = await importTable(caller, { ...query, name, dryRun, bytes });
    const rows = lines.slice(0, ROWS_SHOWN).map((line) => cellsOf(line, language));
    const { t } = language;
    const summary = [
      t(dryRun ? 'capacity.table.checked' : 'capacity.table.saved', { name, count: lines.length }),
      repeats > 0 && t('files.notes.duplicates', { count: repeats }),
      dryRun && lines.length > ROWS_SHOWN && t('capacity.table.firstRows', { count: ROWS_SHOWN }),
    ];
    return Response.json({
      summary: summary.filter(Boolean).join(' '),
      headings: rows[0]?.map(([heading, , numeric = false]) => ({ text: t(heading), numeric })),
      rows: rows.map((cells) => cells.map(([, text]) => text)),
    } satisfies ImportAnswer);
  } catch (error) {
    return answerFaultyImport(error, name, language);
  }
});
