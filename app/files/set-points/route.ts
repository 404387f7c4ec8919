import { receiveSetPoints } from '@/app/_balancing/receive';
import { browserRoute, download } from '@/app/_lib/respond';
import { describeNote } from '@/lib/formats/problems';
import { downloadSetPoints } from '@/lib/market/balancing/read-set-points';

export const GET = browserRoute(async ({ caller, query }) =>
  download(await downloadSetPoints(caller, query as Parameters<typeof downloadSetPoints>[1])),
);

export const POST = browserRoute(async (call) => {
  const { t, format } = call.language;
  const { version, added, changed, missing, notes } = await receiveSetPoints(call);
  const counts = { added: format.number(added), changed: format.number(changed), missing: format.number(missing) };
  const outcome =
    added + changed > 0
      ? t('balancing.points.upload.saved', { version: String(version), ...counts })
      : t('balancing.points.upload.same');
  return Response.json({ summary: [outcome, ...notes.map((note) => describeNote(note, t))].join(' ') });
});
