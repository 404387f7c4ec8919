import { createHash } from 'node:crypto';

/** RFC 9110 13.1: where a request has both conditions, the tag alone decides. */
function isUnchanged(headers: Headers, tag: string, modified: Date | undefined): boolean {
  const tags = headers.get('if-none-match');
  if (tags !== null) return tags.split(',').some((each) => ['*', tag].includes(each.trim().replace(/^W\//, '')));
  const since = Date.parse(headers.get('if-modified-since') ?? '');
  return !!modified && Date.parse(modified.toUTCString()) <= since;
}

/**
 * Answers 304 to a client that already holds this `content`, and only otherwise writes the answer. The tag is weak,
 * since two workbooks of the same rows differ in their bytes.
 */
export async function validated(
  request: Request,
  { content, modified }: { content: unknown; modified?: Date },
  write: () => Response | Promise<Response> = () => Response.json(content),
): Promise<Response> {
  const tag = `"${createHash('sha256').update(JSON.stringify(content)).digest('base64url')}"`;
  const response = isUnchanged(request.headers, tag, modified) ? new Response(null, { status: 304 }) : await write();
  response.headers.set('etag', `W/${tag}`);
  if (modified) response.headers.set('last-modified', modified.toUTCString());
  response.headers.set('cache-control', 'public, no-cache');
  response.headers.set('access-control-allow-origin', '*');
  return response;
}
