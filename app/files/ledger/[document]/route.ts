import { browserRoute, download } from '@/app/_lib/respond';
import { downloadAccountStatement, downloadJournal, downloadNeutrality } from '@/lib/market/ledger/download-ledger';
import { denied } from '@/lib/market/use-case/refusal';

export const GET = browserRoute<'document'>(async ({ caller, params: { document }, query, language: { locale } }) => {
  const input = { ...query, format: query.format as 'csv', locale };
  if (document === 'journal') return download(await downloadJournal(caller, input));
  if (document === 'statement') return download(await downloadAccountStatement(caller, input));
  if (document === 'neutrality') return download(await downloadNeutrality(caller, input));
  throw denied('notFound');
});
