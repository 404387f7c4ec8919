import { z } from 'zod';
import { zonesOf, type Grid } from '@/lib/engine/grid/model';
import { listElements } from '@/lib/engine/grid/study/elements';
import type { GridSummary } from '@/lib/engine/grid/summary';
import { addMonths, monthOf } from '@/lib/engine/time/days';
import type { GridNote } from '@/lib/formats/grid/grid-findings';
import type { GridFormat } from '@/lib/formats/grid/read-grid';
import { fromJson, toDay } from '@/lib/platform/database/columns';
import type { Db } from '@/lib/platform/database/database';
import { loadBorders } from '../borders/borders';
import { trmOn } from '../capacity/plan-ntc';
import { loadParameters } from '../rules/load-rules';
import { loadFile } from '../uploads/stored-files';
import { field } from '../use-case/fields';
import { containing, listInput, pageOf, pageWindow } from '../use-case/paging';
import { found } from '../use-case/refusal';
import { query } from '../use-case/use-case';

export async function loadModel(db: Db, id: string) {
  const { month, format, summary, notes, files, ...model } = found(
    await db.gridModel.findUnique({
      where: { id },
      omit: { grid: true },
      include: { files: { include: { file: true }, orderBy: { position: 'asc' } } },
    }),
  );
  return {
    ...{ ...model, month: monthOf(toDay(month)), format: format as GridFormat, files: files.map(({ file }) => file) },
    ...{ summary: fromJson<GridSummary>(summary), notes: fromJson<GridNote[]>(notes) },
  };
}

export const loadGrid = async (db: Db, id: string): Promise<Grid> =>
  JSON.parse(found(await db.gridModel.findUnique({ where: { id }, select: { grid: true } })).grid) as Grid;

export const listGridModels = query({
  permission: 'desk.read',
  input: listInput('none'),
  async run({ db, today }, { q, page }) {
    const where = { name: containing(q) };
    const rows = await db.gridModel.findMany({
      ...{
        where,
        omit: { grid: true, notes: true },
        orderBy: [{ createdAt: 'desc' }, { id: 'asc' }],
        ...pageWindow(page),
      },
    });
    const items = rows.map(({ month, summary, ...model }) => {
      const { counts, zones, flow } = fromJson<GridSummary>(summary);
      const facts = { buses: counts.buses, zones: zones.map(({ zone }) => zone), solved: flow.status === 'converged' };
      return { ...model, ...facts, month: monthOf(toDay(month)) };
    });
    return {
      models: pageOf(items, page, await db.gridModel.count({ where })),
      nextMonth: addMonths(monthOf(today), 1),
    };
  },
});

export const getGridModel = query({
  permission: 'desk.read',
  input: z.object({ id: field.id }),
  run: ({ db }, { id }) => loadModel(db, id),
});

export const getGridModelFile = query({
  permission: 'desk.read',
  input: z.object({ id: field.id, file: field.id }),
  run: async (context, { id, file }) =>
    loadFile(context, found((await loadModel(context.db, id)).files.find((each) => each.id === file))),
});

/** All that a study of this model can name. */
export const getStudyChoices = query({
  permission: 'studies.write',
  input: z.object({ id: field.id }),
  async run({ db }, { id }) {
    const [{ name, month }, grid, parameters] = [
      await loadModel(db, id),
      await loadGrid(db, id),
      await loadParameters(db),
    ];
    return {
      model: { id, name, month },
      borders: (await loadBorders(db)).map((border) => ({
        ...{ code: border.code, home: border.home.code, operator: border.neighbour.name },
        trmMw: trmOn(border, parameters, `${month}-01`),
      })),
      zones: zonesOf(grid),
      elements: listElements(grid),
      units: grid.units.map(({ id, bus, mw, maxMw, cost }) => ({
        ...{ id, name: grid.buses[bus]!.name, zone: grid.buses[bus]!.zone, mw, maxMw, cost },
      })),
    };
  },
});

export type StudyChoices = Awaited<ReturnType<typeof getStudyChoices>>;
