import { directionName, loadBorders } from '../borders/borders';
import { loadParameters } from '../rules/load-rules';
import { parseFields } from '../use-case/fields';
import { command } from '../use-case/use-case';
import { CAPACITY_LOCK } from './lock';
import { ntcInput, planNtc, saveNtc, type PlannedNtc } from './plan-ntc';
import { overlapReasons, readRows, refuseRows, tableInput } from './read-rows';

const COLUMNS: Record<string, string> = { ttcMw: 'ttc_mw', trmMw: 'trm_mw', ntcMw: 'ntc_mw', note: 'note' };

/** All rows or none. Each becomes a new version, which the neighbour is asked to agree. */
export const importNtc = command({
  permission: 'capacity.write',
  action: 'importNtc',
  lock: CAPACITY_LOCK,
  input: tableInput,
  async run(context, file) {
    const [borders, parameters] = [await loadBorders(context.db), await loadParameters(context.db)];
    const { rows, reasons, repeats } = await readRows('ntc', borders, file);
    const planned: PlannedNtc[] = [];
    for (const { row, border, flow, firstDay, lastDay, start, end, values } of rows) {
      const { basis, ttc_mw: ttcMw, trm_mw: trmMw, ntc_mw: ntcMw, note } = values;
      const parsed = parseFields(ntcInput, {
        border: border.code,
        flow,
        basis,
        firstDay,
        lastDay,
        ttcMw,
        trmMw,
        ntcMw,
        note,
      });
      const plan = parsed.reasons
        ? { planned: [], reasons: parsed.reasons }
        : planNtc(borders, parameters, parsed.value);
      planned.push(...plan.planned.map((entry) => ({ ...entry, start, end })));
      reasons.push(...plan.reasons.map((reason) => ({ ...reason, row, field: COLUMNS[reason.field ?? ''] })));
    }
    refuseRows([...reasons, ...overlapReasons(rows, ({ values }) => values.basis!)]);

    const lines = planned.map(({ border, flow, basis, start, end, ntcMw }) => ({
      ...{ direction: directionName(border, flow), horizon: basis, start, end, mw: ntcMw },
    }));
    const result = { lines, repeats };
    if (file.dryRun) return { result, audit: null };
    const versions = await saveNtc(context, planned);
    return { result, audit: { subject: file.name, details: { rows: lines.length, firstVersion: versions[0] } } };
  },
});
