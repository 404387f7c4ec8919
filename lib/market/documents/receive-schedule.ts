import { z } from 'zod';
import { LIMITS, MIB } from '@/lib/formats/limits';
import { LOCALES } from '@/lib/platform/i18n/locale';
import { language } from '@/lib/platform/i18n/translator';
import { field, optional } from '../use-case/fields';
import { found, type Reason } from '../use-case/refusal';
import { command, userOf, type Context } from '../use-case/use-case';
import { acknowledge, answerFile, type Answer } from './answer-file';
import { borderCounter, partyCounter, type Counter } from './declarants';
import { loadDirectory, type Directory } from './directory';

const fileInput = z.object({
  name: field.text(255).default('schedule.xml'),
  /** `null` stands for a body that was too large to read. */
  bytes: z.custom<Uint8Array>((value) => ArrayBuffer.isView(value)).nullable(),
  day: optional(field.day),
  decimalMark: optional(z.enum(['.', ','])),
  sheet: optional(field.text(255)),
  /** Of the acknowledgement's texts. */
  locale: z.enum(LOCALES).default('en'),
});

const TOO_LARGE: Reason = {
  code: 'files.problems.documentTooLarge',
  values: { limit: String(LIMITS.maxMarketDocumentBytes / MIB) },
};

async function receive(
  context: Context,
  input: z.output<typeof fileInput>,
  counterOf: (directory: Directory) => Counter,
) {
  const { name, bytes, day, decimalMark, sheet, locale } = input;
  const directory = await loadDirectory(context);
  const desk = { context, directory, counter: counterOf(directory), language: language(locale) };
  if (bytes && bytes.length <= LIMITS.maxMarketDocumentBytes) {
    const mapping = { decimalMark: decimalMark ?? undefined, sheet: sheet ?? undefined };
    return answerFile(desk, { name, bytes, day, mapping });
  }
  const acknowledgement = acknowledge(desk, { name }, null, [TOO_LARGE]).bytes;
  const result: Answer = {
    id: null,
    receivedAt: context.now,
    receipt: null,
    repeated: false,
    reasons: [TOO_LARGE],
    notes: [],
    acknowledgement,
  };
  return { result, audit: null };
}

/** A party's schedule as a document or a table. A refusal is an answer too, so that the file is kept. */
export const receiveScheduleFile = command({
  action: 'submitSchedule',
  permission: 'schedules.submit',
  input: fileInput.extend({ for: optional(field.code) }),
  run: (context, input) => receive(context, input, (directory) => partyCounter(context, directory, input.for)),
});

export const receiveBorderFile = command({
  action: 'submitBorderValues',
  permission: 'neighbour.write',
  input: fileInput,
  run: (context, input) =>
    receive(context, input, (directory) => borderCounter(context, directory, found(userOf(context).operator).code)),
});

/** For a neighbour that sends its file to the dispatchers. */
export const importBorderFile = command({
  action: 'enterBorderValues',
  permission: 'schedules.manage',
  input: fileInput.extend({ border: field.code, reason: field.text(500) }),
  run: (context, input) =>
    receive(context, input, (directory) => borderCounter(context, directory, input.border, input.reason)),
});
