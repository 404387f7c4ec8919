import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Option, type Command } from 'commander';
import { afrr } from '@/lib/formats/calc/afrr';
import { auction } from '@/lib/formats/calc/auction';
import {
  CALC_LIMITS,
  FolderRefusal,
  READING_OPTIONS,
  type CalcResult,
  type Reading,
  type Calculation,
  type FolderFiles,
  type TextTable,
} from '@/lib/formats/calc/calculation';
import { frce } from '@/lib/formats/calc/frce';
import { fskar } from '@/lib/formats/calc/fskar';
import { guarantee } from '@/lib/formats/calc/guarantee';
import { imbalance } from '@/lib/formats/calc/imbalance';
import { match } from '@/lib/formats/calc/match';
import { mfrr } from '@/lib/formats/calc/mfrr';
import { ntc } from '@/lib/formats/calc/ntc';
import { MIB } from '@/lib/formats/limits';
import { LOCALES, type Locale } from '@/lib/platform/i18n/locale';
import { language, type Translate } from '@/lib/platform/i18n/translator';
import { errorCode } from '@/lib/platform/runtime/error-code';
import { jsonOption } from './start/options';

/** A further kind needs only its line here. */
export const CALCULATIONS = {
  imbalance,
  match,
  guarantee,
  auction,
  afrr,
  mfrr,
  ntc,
  frce,
  fskar,
} satisfies Record<string, Calculation>;

/** The file's bytes, the reason why it cannot be taken, or `null` where it is not there. */
export async function loadFile(path: string, t: Translate): Promise<Uint8Array | string | null> {
  try {
    const facts = await stat(path);
    if (!facts.isFile()) return t('calc.problems.notAFile');
    if (facts.size <= CALC_LIMITS.maxFileBytes) return await readFile(path);
    return t('files.problems.fileTooLarge', { limit: String(CALC_LIMITS.maxFileBytes / MIB) });
  } catch (error) {
    const reason = errorCode(error) ?? '?';
    return reason === 'ENOENT' ? null : t('files.command.cannotOpen', { reason });
  }
}

async function loadFolder(folder: string, { tables }: Calculation, t: Translate): Promise<FolderFiles> {
  const facts = await stat(folder).catch(() => null);
  if (!facts?.isDirectory()) throw new FolderRefusal([`${folder}: ${t('calc.problems.noFolder')}`]);
  const files = new Map<string, Uint8Array>();
  const causes: string[] = [];
  for (const { file } of tables) {
    const loaded = await loadFile(join(folder, file), t);
    if (typeof loaded === 'string') causes.push(`${file}: ${loaded}`);
    else if (loaded) files.set(file, loaded);
  }
  if (causes.length > 0) throw new FolderRefusal(causes);
  return files;
}

export async function calculate(
  kind: Calculation,
  folder: string,
  locale: Locale = 'en',
  reading: Reading = {},
): Promise<CalcResult> {
  const words = language(locale);
  return kind.run(await loadFolder(folder, kind, words.t), words, reading);
}

function tableText({ title, headings, labels, rows }: TextTable): string {
  const widths = headings.map(({ length }, at) => rows.reduce((most, row) => Math.max(most, row[at]!.length), length));
  const padded = (cell: string, at: number) => (at < labels ? cell.padEnd(widths[at]!) : cell.padStart(widths[at]!));
  const lines = [headings, widths.map((width) => '-'.repeat(width)), ...rows].map((cells) =>
    cells.map(padded).join('  '),
  );
  return [title, ...lines.map((line) => line.trimEnd())].join('\n');
}

export function printResult({ notes, ...result }: CalcResult, json = false): void {
  if (json) return console.log(JSON.stringify({ ...result.json, notes }));
  const blocks = [...result.text(), ...notes];
  console.log(blocks.map((block) => (typeof block === 'string' ? block : tableText(block))).join('\n\n'));
}

export function registerCalc(program: Command): void {
  const calc = program.command('calc').description('run one calculation on a folder of CSV files, with no server');
  for (const [name, kind] of Object.entries(CALCULATIONS)) {
    calc
      .command(name)
      .description(kind.description)
      .argument('<folder>', `the folder that holds ${kind.tables.map(({ file }) => file).join(', ')}`)
      .addOption(jsonOption())
      .addOption(new Option('--lang <language>', 'the language of tables and messages').choices(LOCALES).default('en'))
      .addOption(
        new Option(`${READING_OPTIONS.decimalMark} <mark>`, 'where a table does not show it').choices(['.', ',']),
      )
      .addOption(
        new Option(`${READING_OPTIONS.dateOrder} <order>`, 'where a table does not show it').choices(['dmy', 'mdy']),
      )
      .option(`${READING_OPTIONS.encoding} <name>`, 'of tables that are not Unicode, such as windows-1250')
      .action(async (folder: string, { json, lang, ...reading }: Reading & { json?: true; lang: Locale }) => {
        printResult(await calculate(kind, folder, lang, reading), json);
      });
  }
}
