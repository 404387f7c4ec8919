import type { Day } from '@/lib/engine/time/days';
import { dayAt } from '@/lib/engine/time/market-time';
import { MAX_ID_LENGTH, PROCESS } from '@/lib/formats/entsoe/codes';
import type { ScheduleHeading } from '@/lib/formats/entsoe/read-schedule-document';
import { excerpt } from '@/lib/formats/findings';
import type { Reason } from '../use-case/refusal';
import type { Directory } from './directory';
import { refusal } from './interpret-file';

/** Each is read as the whole position. A19 leaves out the day-ahead part, so taken as totals it would replace the day. */
const TOTALS: string[] = Object.values(PROCESS);

/** The one market day that a document's interval lies in. */
export const dayOfHeading = ({ span }: ScheduleHeading): Day | null =>
  span && dayAt(span.start) === dayAt(span.end - 1) ? dayAt(span.start) : null;

/** OST's EIC and its area's stand for each other. A neighbour may name either area as its domain, or the border itself. */
export function headingReasons(heading: ScheduleHeading, { home }: Directory, ofBorder: boolean): Reason[] {
  const { id, revision, receiver, domain, processType } = heading;
  const isHome = (eic: string) => [home.eic, home.areaEic].includes(eic.toUpperCase());
  const faults = [
    (!id || id.length > MAX_ID_LENGTH || /[\p{Cc}\p{Cs}]/u.test(id)) &&
      refusal('identification', { limit: String(MAX_ID_LENGTH) }),
    revision === null && refusal('revision'),
    !isHome(receiver) && refusal('receiver', { given: excerpt(receiver), expected: home.eic }),
    !ofBorder && !!domain && !isHome(domain) && refusal('domain', { given: excerpt(domain), expected: home.areaEic }),
    !!processType && !TOTALS.includes(processType) && refusal('process', { given: excerpt(processType) }),
    !dayOfHeading(heading) && refusal('interval'),
  ];
  return faults.filter((fault) => fault !== false);
}
