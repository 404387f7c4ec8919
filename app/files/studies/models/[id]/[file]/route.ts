import { browserRoute, download } from '@/app/_lib/respond';
import { getGridModelFile } from '@/lib/market/studies/read-models';

export const GET = browserRoute<'id' | 'file'>(async ({ caller, params }) =>
  download(await getGridModelFile(caller, params)),
);
