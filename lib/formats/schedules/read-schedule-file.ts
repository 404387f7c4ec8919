import type { Day } from '@/lib/engine/time/days';
import { looksLikeXml } from '../bytes/detect-format';
import { readScheduleDocument, type ScheduleDocumentRead } from '../entsoe/read-schedule-document';
import type { InputFile, Mapping } from '../read-result';
import { readScheduleTable, type ScheduleTableRead } from './read-schedule-table';

export type ScheduleFileRead = ScheduleDocumentRead | ScheduleTableRead;

/** An ENTSO-E document or a table, told apart by content. `day` stands in where a table has no date. */
export const readScheduleFile = (file: InputFile, mapping?: Mapping, day?: Day): Promise<ScheduleFileRead> =>
  looksLikeXml(file.bytes) ? readScheduleDocument(file.bytes) : readScheduleTable(file, mapping, day);
