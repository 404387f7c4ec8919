import { InvalidArgumentError, Option, type Command } from 'commander';
import { settlementCalendar } from '@/lib/engine/rules/settlement-calendar';
import { isMonth, type Month } from '@/lib/engine/time/days';
import { DEADLINES } from '@/lib/engine/time/working-days';
import { LOCALES, type Locale } from '@/lib/platform/i18n/locale';
import { jsonOption } from './start/options';

function parseMonth(text: string): Month {
  if (!isMonth(text)) throw new InvalidArgumentError('Write a month as 2026-11.');
  if (text < '2000' || text >= '2100') throw new InvalidArgumentError('The limit is the years 2000 to 2099.');
  return text;
}

async function printCalendar(month: Month, { json, lang }: { json?: true; lang: Locale }): Promise<void> {
  const calendar = settlementCalendar(month);
  if (json) {
    const { report, disputesUntil, invoice, netting, payment } = calendar;
    return console.log(JSON.stringify({ report, disputes_until: disputesUntil, invoice, netting, payment }));
  }
  const { t, format } = (await import('@/lib/platform/i18n/translator')).language(lang);
  const rows = DEADLINES.map((step) => ({ label: t(`common.deadline.${step}`), day: calendar[step] }));
  const width = Math.max(...rows.map(({ label }) => label.length));
  const lines = rows.map(({ label, day }) => `  ${label.padEnd(width)}  ${format.weekday(day)}, ${format.day(day)}`);
  console.log([format.month(month), ...lines].join('\n'));
}

export function registerCalendar(program: Command): void {
  program
    .command('calendar')
    .description('show the deadlines that follow a delivery month, by the statutory holidays')
    .argument('<month>', 'the delivery month, such as 2026-11', parseMonth)
    .addOption(jsonOption())
    .addOption(new Option('--lang <language>', 'the language of the table').choices(LOCALES).default('en'))
    .action(printCalendar);
}
