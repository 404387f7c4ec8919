import { readDocumentBody } from '@/app/_lib/read-document-body';
import { browserRoute } from '@/app/_lib/respond';
import type { FormState } from '@/components/ui/form-state';
import { looksLikeXml } from '@/lib/formats/bytes/detect-format';
import { describeInFile, submitBidDocument } from '@/lib/market/auctions/submit-bid-document';
import { submitBidTable } from '@/lib/market/auctions/submit-bid-table';
import type { Accepted } from '@/lib/market/auctions/submit-bids';
import { isRefusal, type Reason } from '@/lib/market/use-case/refusal';
import { authorise } from '@/lib/market/use-case/use-case';

/** Takes a file of bids from an auction's page, and answers with the state of its form. */
export const POST = browserRoute<'id'>(async ({ request, caller, params, query, language }) => {
  authorise(caller.actor, submitBidTable);
  const { t, locale } = language;
  const input = { ...params, for: query.for, name: query.name ?? '', bytes: await readDocumentBody(request), locale };
  const inXml = looksLikeXml(input.bytes);

  async function submit(): Promise<{ reasons: Reason[]; accepted: Accepted[] }> {
    try {
      return inXml
        ? await submitBidDocument(caller, input)
        : { reasons: [], accepted: [await submitBidTable(caller, input)] };
    } catch (error) {
      if (isRefusal(error) && error.kind === 'invalid') return { reasons: error.reasons, accepted: [] };
      throw error;
    }
  }

  const { reasons, accepted } = await submit();
  if (reasons.length > 0) {
    const texts = [
      ...reasons.map((reason) => describeInFile(reason, language, inXml)),
      t('auctions.file.unchanged', { name: input.name }),
    ];
    return Response.json({ status: 'refused', errors: texts.map((text) => ({ text })) } satisfies FormState);
  }
  const taken = accepted.map(({ auction, receipt: { count, version } }) =>
    t('auctions.file.taken', { auction, count, version: String(version) }),
  );
  return Response.json({ status: 'done', notice: taken.join(' ') || t('auctions.file.repeated') } satisfies FormState);
});
