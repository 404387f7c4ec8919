import type { RouteCall } from '@/app/_lib/respond';
import type { UseCase } from '@/lib/market/use-case/use-case';
import type { Shape, Source } from './shapes';

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

interface Options<Input> {
  /** Fields of the input that the route sets, and so does not take. */
  fixed?: Partial<Input>;
  /** The body is a file, and the other fields come in the query. It reads no further than its limit. */
  file?: (call: RouteCall<never>) => Promise<Uint8Array>;
  /** The body may also be a form: the JSON under `fields`, beside `files`. */
  form?: (request: Request) => Promise<object>;
  /** The list has one order, and yet takes `q`. */
  searchable?: true;
}

export interface Route extends Options<Record<string, unknown>> {
  method: Method;
  /** Under `/api/v1`. Each `{name}` is a field of the input. */
  path: string;
  useCase: UseCase<never, unknown>;
  summary: string;
  status: 200 | 201 | 204;
  answer: Shape | 'file' | null;
}

type Fits<Result, Of> = Of extends null ? unknown : [Result] extends [Source<Of>] ? unknown : { needs: Source<Of> };

const declare =
  (method: Method, status: 200 | 201) =>
  <Input, Result, const Of extends Shape | null = null>(
    path: string,
    useCase: UseCase<Input, Result> & NoInfer<Fits<Result, Of>>,
    summary: string,
    answer?: Of,
    options?: Options<NoInfer<Input>>,
  ): Route => ({ method, path, useCase, summary, status: answer ? status : 204, answer: answer ?? null, ...options });

export const get = declare('GET', 200);
export const post = declare('POST', 200);
export const create = declare('POST', 201);
export const put = declare('PUT', 200);
export const patch = declare('PATCH', 200);
export const remove = declare('DELETE', 200);

type Download<Input> = UseCase<Input, { name: string; bytes: Uint8Array }>;

export const file = <Input>(
  path: string,
  useCase: Download<Input>,
  summary: string,
  options?: Options<NoInfer<Input>>,
): Route => ({ method: 'GET', path, useCase, summary, status: 200, answer: 'file', ...options });

/** A route for each kind of a download. The kind ends the path, and is the input's `field`. */
export const files = <Input>(
  path: string,
  useCase: Download<Input>,
  field: keyof NoInfer<Input> & string,
  summaries: Record<string, string>,
): Route[] =>
  Object.entries(summaries).map(([kind, summary]) => ({
    ...file(`${path}/${kind}`, useCase, summary),
    fixed: { [field]: kind },
  }));
