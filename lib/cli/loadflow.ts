import { Option, type Command } from 'commander';
import { createLoadFlow } from '@/lib/engine/grid/flow/load-flow';
import { reportFlow, type FlowReport } from '@/lib/engine/grid/flow/report';
import type { Grid } from '@/lib/engine/grid/model';
import type { CalcResult, TextTable } from '@/lib/formats/calc/calculation';
import { describeGridNote } from '@/lib/formats/grid/grid-findings';
import { describeRefusal, readGrid } from '@/lib/formats/grid/read-grid';
import { describeFlow, describeUnsolved } from '@/lib/formats/grid/wording';
import type { InputFile } from '@/lib/formats/read-result';
import { LOCALES, type Locale } from '@/lib/platform/i18n/locale';
import { language, type Language } from '@/lib/platform/i18n/translator';
import { loadFile, printResult } from './calc';
import { jsonOption } from './start/options';

const rounded = (value: number, places: number): number => Number(value.toFixed(places)) || 0;

const flowJson = ({ buses }: Grid, report: FlowReport) => ({
  buses: report.buses.map(({ bus, live, voltagePu, angleDeg, generation }) => ({
    ...{ bus: bus.id, name: bus.name, zone: bus.zone, energised: live },
    ...{ voltage_pu: rounded(voltagePu, 9), angle_deg: rounded(angleDeg, 7) },
    ...{ generation_mw: rounded(generation.mw, 5), generation_mvar: rounded(generation.mvar, 5) },
  })),
  branches: report.branches.map(({ branch: { id, name, kind, closed, ...ends }, from, to, percent }) => ({
    ...{ id, from: buses[ends.from]!.id, to: buses[ends.to]!.id, name, kind, closed },
    ...{ p_from_mw: rounded(from.mw, 5), q_from_mvar: rounded(from.mvar, 5) },
    ...{ p_to_mw: rounded(to.mw, 5), q_to_mvar: rounded(to.mvar, 5) },
    loading_percent: percent === null ? null : rounded(percent, 3),
  })),
});

const flowTables = ({ buses }: Grid, report: FlowReport, { t, format }: Language): TextTable[] => [
  {
    title: t('studies.flow.buses'),
    headings: (['bus', 'name', 'voltage', 'angle'] as const).map((key) => t(`studies.flow.${key}`)),
    labels: 2,
    rows: report.buses.map(({ bus, voltagePu, angleDeg }) => [
      bus.id,
      bus.name,
      format.number(voltagePu, 4),
      format.number(angleDeg, 3),
    ]),
  },
  {
    title: t('studies.flow.branches'),
    headings: [
      t('studies.flow.from'),
      t('studies.flow.to'),
      t('studies.flow.name'),
      'MW',
      'Mvar',
      t('studies.result.loading'),
    ],
    labels: 3,
    rows: report.branches.map(({ branch, from, percent }) => [
      ...[buses[branch.from]!.id, buses[branch.to]!.id, branch.name],
      ...[format.number(from.mw, 2), format.number(from.mvar, 2), percent === null ? '' : format.number(percent, 1)],
    ]),
  },
];

/** A grid that cannot be solved is an answer, with its reason. Only a file that cannot be read is an error. */
export function solveFiles(files: InputFile[], reactiveLimits = true, locale: Locale = 'en'): CalcResult {
  const words = language(locale);
  const read = readGrid(files);
  if (!read.grid) throw new Error(describeRefusal(read, words.t).join('\n'));
  const notes = read.notes.map((note) => describeGridNote(note, words.t));
  const outcome = createLoadFlow(read.grid)({ reactiveLimits });
  const { status, iterations } = outcome;
  if (outcome.status !== 'converged') {
    const reason = describeUnsolved(outcome, words.t);
    return {
      json: { converged: false, status, reason, iterations, buses: [], branches: [] },
      text: () => [reason],
      notes,
    };
  }
  const report = reportFlow(outcome);
  return {
    json: {
      converged: true,
      status,
      iterations,
      losses_mw: rounded(report.lossesMw, 5),
      ...flowJson(read.grid, report),
    },
    text: () => flowTables(read.grid, report, words),
    notes: [...describeFlow({ ...report, iterations }, words), ...notes],
  };
}

export function registerLoadflow(program: Command): void {
  program
    .command('loadflow')
    .description('solve the AC load flow of a grid model, with no server')
    .argument('<files...>', 'a MATPOWER case, or UCTE-DEF files to merge')
    .option('--no-q-limits', 'let units hold their voltage beyond their reactive limits')
    .addOption(jsonOption())
    .addOption(new Option('--lang <language>', 'the language of tables and messages').choices(LOCALES).default('en'))
    .action(async (paths: string[], { qLimits, json, lang }: { qLimits: boolean; json?: true; lang: Locale }) => {
      const { t } = language(lang);
      const files: InputFile[] = [];
      for (const name of paths) {
        const bytes = (await loadFile(name, t)) ?? t('files.command.cannotOpen', { reason: 'ENOENT' });
        if (typeof bytes === 'string') throw new Error(`${name}: ${bytes}`);
        files.push({ name, bytes });
      }
      printResult(solveFiles(files, qLimits, lang), json);
    });
}
