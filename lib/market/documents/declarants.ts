import type { Facts } from '@/lib/engine/schedules/check-schedule';
import type { Day } from '@/lib/engine/time/days';
import { excerpt } from '@/lib/formats/findings';
import { partiesToActFor } from '../access/acting-party';
import { bordersOn } from '../borders/borders';
import { nomineesOf } from '../schedules/nominators';
import { loadBorderDay } from '../schedules/read-border';
import { loadPartyDay } from '../schedules/read-day';
import type { Outcome, Submission } from '../schedules/submission';
import { submitBorder } from '../schedules/submit-border';
import { submit } from '../schedules/submit-schedule';
import { found, type Reason } from '../use-case/refusal';
import { userOf, type Context } from '../use-case/use-case';
import type { Directory } from './directory';
import { refusal, type Whose } from './interpret-file';

/** Whose archive a document goes to. */
export interface Owner {
  code: string;
  partyId?: string;
  operatorId?: string;
}

/** A party or a neighbour whose day the caller may send. */
export interface Declarant {
  owner: Owner;
  whose: Whose;
  submit(submission: Submission): Promise<Outcome>;
  /** For checking a file that cannot be submitted anyway. */
  standing(): Promise<{ facts: Facts; barred?: Reason[] }>;
}

/** The names that a file gives. A table has no sender, and either may have no subject. */
export interface Names {
  sender: string | null;
  subject: string;
}

/** One way in for files. */
export interface Counter {
  /** Where a file goes that does not get as far as its declarant. */
  owner: Owner;
  /** Who the acknowledgement is addressed to. */
  answerTo: string;
  declarantOf(day: Day, names: Names): Promise<Declarant | Reason[]>;
}

/** A party that does not exist and one that the caller may not act for get the same answer. */
export function partyCounter(context: Context, directory: Directory, expected: string | null): Counter {
  const own = found(userOf(context).party);
  return {
    owner: { code: own.code, partyId: own.id },
    answerTo: directory.marketId(own.code),
    async declarantOf(day, { sender, subject }) {
      const sending = sender === null ? own.code : directory.party(sender)?.code;
      if (sending !== own.code && !(await partiesToActFor(context, 'nominate')).some(({ code }) => code === sending))
        return [refusal('sender', { given: excerpt(sender ?? ''), expected: directory.marketId(own.code) })];
      const named = subject ? directory.party(subject)?.code : sender === null ? (expected ?? own.code) : sending;
      const party = (await nomineesOf(context, day)).find(({ code }) => code === named);
      if (!party) return [refusal('subject', { given: excerpt(subject || (named ?? '')) })];
      if (expected && party.code !== expected) return [refusal('otherParty', { given: party.code, expected })];
      return {
        owner: { code: party.code, partyId: party.id },
        whose: { party: party.code },
        submit: (submission) => submit(context, party, submission),
        standing: () => loadPartyDay(context, party, day),
      };
    },
  };
}

/** With a `reason`, it is staff who bring the neighbour's file. */
export function borderCounter(context: Context, directory: Directory, code: string, reason?: string): Counter {
  const neighbour = found(directory.neighbours.find((each) => each.code === code));
  const owner = { code, operatorId: neighbour.id };
  return {
    owner,
    answerTo: neighbour.eic,
    async declarantOf(day, { sender, subject }) {
      const named = sender ?? (subject || code);
      if (directory.neighbour(named) !== neighbour)
        return [refusal('neighbour', { given: excerpt(named), expected: sender === null ? code : neighbour.eic })];
      const border = (await bordersOn(context.db, day)).find((each) => each.code === code);
      if (!border) return [refusal('noBorder', { border: code, day: { day } })];
      return {
        owner,
        whose: { border: code },
        submit: (submission) =>
          submitBorder(context, border, reason ? { ...submission, channel: 'staff', reason } : submission),
        standing: () => loadBorderDay(context, border, day, reason ? 'staff' : 'neighbour'),
      };
    },
  };
}
