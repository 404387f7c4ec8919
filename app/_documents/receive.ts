import { readDocumentBody } from '@/app/_lib/read-document-body';
import type { RouteCall } from '@/app/_lib/respond';
import { marketText } from '@/lib/engine/time/market-time';
import { describeNote } from '@/lib/formats/problems';
import type { Answer } from '@/lib/market/documents/answer-file';
import { explainReason } from '@/lib/market/documents/explain-reason';
import { isRefusal } from '@/lib/market/use-case/refusal';
import { authorise, type UseCase } from '@/lib/market/use-case/use-case';
import type { Language } from '@/lib/platform/i18n/translator';

/** The caller is checked before a byte of the body is read. */
export async function receive<Input>(command: UseCase<Input, Answer>, call: RouteCall<never>): Promise<Answer> {
  const { request, caller, query, language } = call;
  authorise(caller.actor, command);
  const bytes = await readDocumentBody(request).catch((error: unknown) => {
    if (isRefusal(error)) return null;
    throw error;
  });
  return command(caller, { ...query, bytes, locale: language.locale } as Input);
}

/** 200 also for a refusal: the document arrived and this is its answer. Every error status is a problem document. */
export const acknowledgementResponse = ({ id, receipt, acknowledgement }: Answer): Response =>
  new Response(acknowledgement as Uint8Array<ArrayBuffer>, {
    headers: {
      'content-type': 'application/xml',
      'ost-outcome': receipt ? 'accepted' : 'refused',
      ...(id && { 'content-location': `/api/v1/documents/${id}/answer` }),
    },
  });

/** An answer as the upload form shows it. */
export interface ShownAnswer {
  id: string | null;
  accepted: { title: string; lines: string[] } | null;
  reasons: string[];
}

/** `24 October 2026, 13:59:58`: beside a gate, the seconds matter. */
export const exactInstant = (at: Date, { format }: Language): string =>
  `${format.instant(at)}${marketText(at.getTime()).slice(16, 19)}`;

export function shownAnswer(
  { id, receivedAt, receipt, repeated, reasons, notes }: Answer,
  language: Language,
): ShownAnswer {
  const { t } = language;
  return {
    id,
    accepted: receipt && {
      title: t(`exchange.files.${repeated ? 'repeated' : 'accepted'}`, { version: String(receipt.number) }),
      lines: [
        t('exchange.files.receipt', { at: exactInstant(receivedAt, language), hash: receipt.hash }),
        ...notes.map((note) => describeNote(note, t)),
      ],
    },
    reasons: reasons.map((reason) => explainReason(reason, language)),
  };
}
