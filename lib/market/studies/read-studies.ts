import { z } from 'zod';
import type { StudyResult, StudySettings } from '@/lib/engine/grid/study/study';
import { startOfDay } from '@/lib/engine/time/market-time';
import { studyInputs } from '@/lib/formats/grid/study-inputs';
import { studyPdf } from '@/lib/formats/grid/study-pdf';
import { fromJson, toDate, toDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import type { Prisma } from '@/lib/platform/database/generated/client';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { borderById, loadBorders } from '../borders/borders';
import { loadVersions } from '../capacity/read-ntc';
import { loadFile } from '../uploads/stored-files';
import { because, field } from '../use-case/fields';
import { listInput, pageOf, pageWindow } from '../use-case/paging';
import { conflict, found } from '../use-case/refusal';
import { query } from '../use-case/use-case';
import { loadModel } from './read-models';

export const UNDER_WAY = { status: { in: ['queued', 'running'] } } satisfies Prisma.GridStudyWhereInput;

type Row = Prisma.GridStudyGetPayload<{ select: { status: true; result: true } }>;

/** One word for where a study stands. */
export type Standing =
  Exclude<Row['status'] | StudyResult['status'], 'done' | 'secure'> | 'ready' | 'proposed' | 'answered';

/** `answers` counts those of each figure that it proposed. */
function standingOf({ status, result }: Row, answers: number[]): Standing {
  if (status !== 'done') return status;
  const outcome = fromJson<StudyResult>(result).status;
  if (outcome !== 'secure') return outcome;
  return answers.length === 0 ? 'ready' : answers.includes(0) ? 'proposed' : 'answered';
}

export async function loadStudy(db: Db, id: string) {
  const { tries: _, aliveAt: __, ...row } = found(await db.gridStudy.findUnique({ where: { id } }));
  const border = await borderById(db, row.borderId);
  const versions =
    row.status === 'done' ? await loadVersions(db, [border], new Date(startOfDay(toDay(row.firstDay)))) : [];
  const entries = versions.filter(({ studyId }) => studyId === id);
  return {
    ...{ ...row, border, entries, firstDay: toDay(row.firstDay), lastDay: toDay(row.lastDay) },
    ...{ settings: fromJson<StudySettings>(row.settings), result: fromJson<StudyResult | null>(row.result) },
    model: await loadModel(db, row.modelId),
    standing: standingOf(
      row,
      entries.map(({ answers }) => answers.length),
    ),
  };
}

export type Study = Awaited<ReturnType<typeof loadStudy>>;

async function listRows(db: Db, args: Pick<Prisma.GridStudyFindManyArgs, 'where' | 'skip' | 'take'>) {
  const rows = await db.gridStudy.findMany({
    ...args,
    select: {
      ...{
        id: true,
        number: true,
        basis: true,
        firstDay: true,
        lastDay: true,
        status: true,
        result: true,
        borderId: true,
      },
      ...{
        note: true,
        model: { select: { name: true } },
        entries: { select: { _count: { select: { answers: true } } } },
      },
    },
    orderBy: { number: 'desc' },
  });
  const borders = await loadBorders(db);
  return rows.map(({ result: json, entries, model, borderId, ...row }) => {
    const [result, { home, code }] = [
      fromJson<StudyResult | null>(json),
      found(borders.find(({ id }) => id === borderId)),
    ];
    return {
      ...{
        ...row,
        firstDay: toDay(row.firstDay),
        lastDay: toDay(row.lastDay),
        model: model.name,
        border: `${home.code}–${code}`,
      },
      standing: standingOf(
        { ...row, result: json },
        entries.map(({ _count }) => _count.answers),
      ),
      ntcMw: result?.status === 'secure' ? { export: result.export.ntcMw, import: result.import.ntcMw } : null,
    };
  });
}

export type StudyRow = Awaited<ReturnType<typeof listRows>>[number];

export const listStudies = query({
  permission: 'desk.read',
  input: listInput('none').extend({ border: field.code.optional().catch(undefined), modelId: field.id.optional() }),
  async run({ db }, { page, border, modelId }) {
    const where = { modelId, border: { neighbour: { code: border } } };
    const studies = pageOf(
      await listRows(db, { where, ...pageWindow(page) }),
      page,
      await db.gridStudy.count({ where }),
    );
    return { studies, borders: await loadBorders(db) };
  },
});

/** Each border's newest study, where it gives a capacity for days to come and has not been proposed. */
export const listStudiesToPropose = query({
  permission: 'desk.read',
  input: z.object({}),
  async run({ db, today }) {
    const newest = await db.gridStudy.groupBy({ by: 'borderId', _max: { number: true } });
    const where = { number: { in: newest.map(({ _max }) => _max.number ?? 0) }, lastDay: { gte: toDate(today) } };
    return (await listRows(db, { where })).filter(({ standing }) => standing === 'ready');
  },
});

export const getStudy = query({
  permission: 'desk.read',
  input: z.object({ id: field.id }),
  run: ({ db }, { id }) => loadStudy(db, id),
});

/** `inputs` is a zip of the folder that `calc ntc` takes. */
export const getStudyDocument = query({
  permission: 'desk.read',
  input: z.object({
    id: field.id,
    document: z.string().refine((name) => name === 'pdf' || name === 'inputs', because('common.refusal.notFound')),
    locale: z.enum(LOCALES),
  }),
  async run(context, { id, document, locale }) {
    const { result, finishedAt, ...study } = await loadStudy(context.db, id);
    if (!result || !finishedAt) throw conflict('studies.refusal.noResult');
    const finished = { ...study, result, finishedAt };
    const name = `ntc-${study.border.home.code}-${study.border.code}-${study.number}`;
    if (document === 'pdf')
      return { name: `${name}.pdf`, format: 'pdf', bytes: await studyPdf(finished, language(locale)) };
    const files = [];
    for (const file of study.model.files) files.push(await loadFile(context, file));
    return { name: `${name}.zip`, format: 'zip', bytes: studyInputs(finished, files, language(locale)) };
  },
});
