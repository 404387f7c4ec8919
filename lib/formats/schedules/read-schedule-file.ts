import type { Day } from '@/lib/engine/time/days';
import { leadingText } from '../bytes/decode-text';
import { readScheduleDocument, type ScheduleDocumentRead } from '../entsoe/read-schedule-document';
import type { InputFile, Mapping } from '../read-result';
import { readScheduleTable, type ScheduleTableRead } from './read-schedule-table';

export type ScheduleFileRead = ScheduleDocumentRead | ScheduleTableRead;

/** An ENTSO-E document or a table, told apart by content. `day` stands in where a table has no date. */
export const readScheduleFile = (file: InputFile, mapping?: Mapping, day?: Day): Promise<ScheduleFileRead> =>
  leadingText(file.bytes).trimStart().startsWith('<')
    ? readScheduleDocument(file.bytes)
    : readScheduleTable(file, mapping, day);
