import { createDocument, type ZodOpenApiOperationObject, type ZodOpenApiPathsObject } from 'zod-openapi';
import { KEY_HOURS } from '@/lib/market/use-case/idempotency';
import { REQUEST_LIMIT } from '@/lib/platform/access/request-limit';
import { auctionPaths } from '../_paths/auctions';
import { capacityPaths } from '../_paths/capacity';
import { ledgerPaths } from '../_paths/ledger';
import { publicPaths } from '../_paths/public';
import { registrationPaths } from '../_paths/registrations';
import { schedulePaths } from '../_paths/schedules';
import { setPointPaths } from '../_paths/set-points';
import { statementPaths } from '../_paths/statements';
import { SUBJECTS, TABLE, type Subject } from '../_routes';
import { refused } from '../responses';
import { operationOf } from './operation';

/** The routes that have a file of their own. */
const OWN_FILES: Partial<Record<Subject, ZodOpenApiPathsObject>> = {
  schedules: schedulePaths,
  auctions: auctionPaths,
  rights: capacityPaths,
  statements: statementPaths,
  money: ledgerPaths,
  reserves: setPointPaths,
  company: registrationPaths,
  public: publicPaths,
};

const IDEMPOTENCY_KEY = {
  name: 'Idempotency-Key',
  in: 'header',
  description: `For ${KEY_HOURS} hours, a retry with this key gets the same answer and repeats nothing.`,
  schema: { type: 'string', minLength: 1, maxLength: 255 },
} as const;

const TOO_OFTEN = {
  ...refused,
  description: `More than ${REQUEST_LIMIT.requests} requests in ${REQUEST_LIMIT.seconds} seconds.`,
  headers: { 'Retry-After': { description: 'The seconds to wait.', schema: { type: 'integer' } } },
} as const;

function build() {
  const paths: Record<string, Record<string, ZodOpenApiOperationObject>> = {};
  function add(subject: Subject, path: string, method: string, operation: ZodOpenApiOperationObject): void {
    (paths[path] ??= {})[method] = {
      ...operation,
      operationId:
        method +
        path
          .replace('/api/v1', '')
          .replace(/\{/g, 'by-')
          .replace(/\W+(\w?)/g, (_, first: string) => first.toUpperCase()),
      tags: [path.startsWith('/api/v1/public/') ? 'public' : subject],
      parameters: [...(operation.parameters ?? []), ...(method === 'get' ? [] : [IDEMPOTENCY_KEY])],
      responses: {
        ...operation.responses,
        429: { $ref: '#/components/responses/TooOften' },
        default: { $ref: '#/components/responses/Refused' },
      },
    };
  }
  for (const subject of SUBJECTS) {
    for (const [path, item] of Object.entries(OWN_FILES[subject] ?? {}))
      for (const [method, operation] of Object.entries(item as object)) add(subject, path, method, operation);
    for (const route of TABLE[subject])
      add(subject, `/api/v1${route.path}`, route.method.toLowerCase(), operationOf(route));
  }
  return createDocument({
    openapi: '3.1.0',
    info: { title: 'OST market portal', version: '1' },
    tags: SUBJECTS.map((name) => ({ name })),
    components: {
      securitySchemes: { token: { type: 'http', scheme: 'bearer' } },
      responses: { Refused: refused, TooOften: TOO_OFTEN },
    },
    security: [{ token: [] }],
    paths,
  });
}

let built: ReturnType<typeof build> | undefined;

export const openApiDocument = () => (built ??= build());
