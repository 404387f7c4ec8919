import { zipSync } from 'fflate';
import { marketText } from '@/lib/engine/time/market-time';
import type { Language } from '@/lib/platform/i18n/translator';
import { studyJson } from '../calc/ntc';
import { GRID_FILES, NTC_TABLES } from '../calc/read-ntc';
import type { InputFile } from '../read-result';
import { writeCsvBytes, type CsvCell } from '../tables/write-csv';
import { textOf } from './read-grid';
import type { FinishedStudy } from './study-facts';

/** A zip of the folder that `ost-portal calc ntc` takes, with the study's outcome in that command's shape. */
export function studyInputs(
  { settings, model, result, finishedAt }: FinishedStudy,
  files: InputFile[],
  language: Language,
): Uint8Array {
  const { sides, planned, outages, monitored, baseExchangeMw } = settings;
  const lists = [planned, outages, monitored].map((ids) => new Set(ids));
  const rows: Record<keyof typeof NTC_TABLES, CsvCell[][]> = {
    settings: Object.entries({
      ...{ from: sides[0].join(' '), to: sides[1].join(' '), shift: settings.method, step_mw: settings.stepMw },
      ...{ min_pu: settings.minPu, max_pu: settings.maxPu, trm_mw: settings.trmMw },
      ...(baseExchangeMw !== null && { base_exchange_mw: baseExchangeMw }),
    }),
    elements: [...new Set([...planned, ...outages, ...monitored])].map((id) => [
      id,
      ...lists.map((list) => list.has(id)),
    ]),
    setAside: settings.setAside.map(({ element, outage, reason }) => [element, outage, reason]),
    costs: settings.costs.map(({ unit, cost }) => [unit, cost.toFixed(2)]),
  };
  const tables = Object.entries(NTC_TABLES).flatMap(([name, { file, fields }]) => {
    const own = rows[name as keyof typeof rows];
    return own.length > 0 ? [[file, writeCsvBytes([fields.map((each) => each.name), ...own])] as const] : [];
  });
  const encode = (text: string) => new TextEncoder().encode(text);
  const folder = {
    [GRID_FILES[model.format]]: encode(files.map(({ bytes }) => textOf(bytes)).join('\n')),
    ...Object.fromEntries(tables),
    'result.json': encode(`${JSON.stringify(studyJson(result, settings, language), null, 2)}\n`),
  };
  return zipSync(folder, { mtime: marketText(finishedAt.getTime()).slice(0, 19) });
}
