import { checkSchedule, examineSchedule } from '@/lib/engine/schedules/check-schedule';
import type { Day } from '@/lib/engine/time/days';
import type { ScheduleHeading } from '@/lib/formats/entsoe/read-schedule-document';
import type { FileNote } from '@/lib/formats/problems';
import type { InputFile, Mapping } from '@/lib/formats/read-result';
import { readScheduleFile, type ScheduleFileRead } from '@/lib/formats/schedules/read-schedule-file';
import type { Reason } from '../use-case/refusal';
import { dayOfHeading, headingReasons } from './check-heading';
import type { Counter, Declarant } from './declarants';
import type { Directory } from './directory';
import { fileReasons } from './file-reasons';
import { interpretDocument, interpretTable, refusal, type Interpretation } from './interpret-file';

export interface SentFile extends InputFile {
  /** The day whose page it was sent from. A file of another day is refused. */
  day: Day | null;
  mapping: Mapping;
}

/** As far as a file could be understood. With no reasons, it has its day, its declarant and its content. */
export interface Examined {
  format: ScheduleFileRead['format'];
  heading: ScheduleHeading | null;
  day: Day | null;
  declarant: Declarant | null;
  content: Interpretation | null;
  reasons: Reason[];
  notes: FileNote[];
}

/** `03/04/2026` reads two ways, but only one of them can be the day that the sender has open. */
async function read(file: SentFile): Promise<ScheduleFileRead> {
  const day = file.day ?? undefined;
  const first = await readScheduleFile(file, file.mapping, day);
  if (!day || !first.problems.some(({ ask }) => ask === 'dateOrder')) return first;
  for (const dateOrder of ['dmy', 'mdy'] as const) {
    const again = await readScheduleFile(file, { ...file.mapping, dateOrder }, day);
    if ('table' in again && again.table?.day === day) return again;
  }
  return first;
}

/** Every reason against a file that lies in the file itself, or in who sent it. */
export async function examineFile(file: SentFile, counter: Counter, directory: Directory): Promise<Examined> {
  const result = await read(file);
  const [heading, table] = 'table' in result ? [null, result.table] : [result.heading, null];
  const day = heading ? dayOfHeading(heading) : (table?.day ?? null);
  const reasons = [
    ...(heading ? headingReasons(heading, directory, !!counter.owner.operatorId) : []),
    ...fileReasons(result),
  ];
  const examined = {
    format: result.format,
    heading,
    day,
    reasons,
    notes: result.notes,
    declarant: null,
    content: null,
  };
  if (!day) return examined;
  if (file.day && day !== file.day) reasons.push(refusal('otherDay', { given: { day }, expected: { day: file.day } }));

  const declarant = await counter.declarantOf(day, heading ?? { sender: null, subject: table?.owner ?? '' });
  if (Array.isArray(declarant)) return { ...examined, reasons: [...declarant, ...reasons] };
  const content =
    'series' in result && heading?.span
      ? interpretDocument(result.series, { day, ...heading.span }, declarant.whose, directory)
      : table && interpretTable(table, declarant.whose, directory);
  const isSound = result.problemCount === 0 && content?.reasons.length === 0;
  return {
    ...examined,
    declarant,
    content: isSound ? content : null,
    reasons: [...reasons, ...(content?.reasons ?? [])],
  };
}

/** What the market's checks would add to the reasons of a file that is refused already. */
export async function furtherReasons({ declarant, content }: Examined, now: Date): Promise<Reason[]> {
  if (!declarant) return [];
  const { facts, barred = [] } = await declarant.standing();
  if (content) return [...barred, ...examineSchedule(content.schedule, facts, now.getTime(), content.span).faults];
  // Values that could not be read say nothing of the balance, but the gate is shut or open whatever they are.
  const ofGate = checkSchedule({ minutes: 15, series: [] }, facts, now.getTime()).filter(({ periods }) => !periods);
  return [...barred, ...ofGate];
}
