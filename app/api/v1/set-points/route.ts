import { receiveSetPoints } from '@/app/_balancing/receive';
import { download, otherMethod, tokenRoute } from '@/app/_lib/respond';
import { describeNote } from '@/lib/formats/problems';
import { downloadSetPoints } from '@/lib/market/balancing/read-set-points';

export const GET = tokenRoute(async ({ caller, query }) =>
  download(await downloadSetPoints(caller, query as Parameters<typeof downloadSetPoints>[1])),
);

export const POST = tokenRoute(async (call) => {
  const { notes, ...counts } = await receiveSetPoints(call);
  return Response.json({
    ...Object.fromEntries(Object.entries(counts).map(([name, count]) => [name, String(count)])),
    notes: notes.map((note) => describeNote(note, call.language.t)),
  });
});

export { otherMethod as DELETE, otherMethod as PATCH, otherMethod as PUT };
