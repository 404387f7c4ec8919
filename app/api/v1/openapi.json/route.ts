import { publicRoute } from '@/app/_lib/respond';
import { openApiDocument } from '../_table/document';

export const GET = publicRoute(async () => Response.json(openApiDocument()));
