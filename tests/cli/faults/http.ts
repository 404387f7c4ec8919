import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encodeReply } from 'next/dist/compiled/react-server-dom-webpack/client.edge.js';
import { expect } from 'vitest';
import { packageRoot } from '@/lib/platform/runtime/package-root';

/** Each form by a page that has it, its file and its action. */
const FORMS = {
  signIn: ['/sign-in', 'sign-in/actions.ts', 'signInAction'],
  moveClock: ['/operator/clock', 'clock/actions.ts', 'moveClockAction'],
  saveUpload: ['/operator/uploads/{id}', '_uploads/actions.ts', 'saveAction'],
  run: ['/operator/months/{month}', 'months/actions.ts', 'runAction'],
  publish: ['/operator/months/{month}/runs/{id}', 'months/actions.ts', 'publishAction'],
  proposeInvoices: ['/operator/invoices/months/{month}', '_invoices/actions.ts', 'proposeInvoicesAction'],
  approveInvoices: ['/operator/invoices/months/{month}', '_invoices/actions.ts', 'approveInvoicesAction'],
};

let actions;
function idOfAction(file, name) {
  const manifest = join(packageRoot(), process.env.OST_DIST_DIR || '.next', 'server/server-reference-manifest.json');
  actions ??= Object.entries(JSON.parse(readFileSync(manifest, 'utf8')).node);
  return actions.find(([, { filename, exportedName }]) => exportedName === name && filename.endsWith(file))[0];
}

/** Signs in at one node, and sends the cookies and forms that a browser would to any node. */
export async function signIn(node, email) {
  const cookies = new Map();

  async function request({ url }, path, { headers = {}, ...init } = {}) {
    const cookie = [...cookies].map((pair) => pair.join('=')).join('; ');
    const all = { cookie, origin: url, 'accept-language': 'en', ...headers };
    const response = await fetch(url + path, { redirect: 'manual', headers: all, ...init });
    for (const line of response.headers.getSetCookie()) cookies.set(...line.match(/^([^=]+)=([^;]*)/).slice(1));
    return response;
  }

  /** Gives `done`, or the text of the refusal. */
  async function send(node, form, fields) {
    const [page, file, name] = FORMS[form];
    const data = new FormData();
    for (const [field, value] of Object.entries(fields)) data.set(field, value);
    const path = page.replace(/{(\w+)}/g, (_, field) => fields[field]);
    const body = await encodeReply([{ status: 'new' }, data]);
    const response = await request(node, path, {
      method: 'POST',
      headers: { 'next-action': idOfAction(file, name) },
      body,
    });
    const text = await response.text();
    if (response.headers.has('x-action-redirect') || /^\w+:{"status":"done"/m.test(text)) return 'done';
    return /^\w+:({"status":"refused".*)$/m.exec(text)?.[1] ?? `${response.status} ${text.slice(0, 200)}`;
  }

  const submit = async (node, form, fields) => expect(await send(node, form, fields)).toBe('done');
  await submit(node, 'signIn', { email, password: 'demo-password' });
  return { request, send, submit };
}

/** The API, as the holder of this token. */
export function apiOf(token) {
  const request = ({ url }, method, path, body = undefined, headers = {}) =>
    fetch(`${url}/api/v1${path}`, {
      method,
      headers: { authorization: `Bearer ${token}`, ...headers },
      body: body && JSON.stringify(body),
    });
  async function call(node, method, path, body = undefined) {
    const response = await request(node, method, path, body);
    const text = await response.text();
    expect(response.ok, text).toBe(true);
    return text && JSON.parse(text);
  }
  return { request, call, get: (node, path) => call(node, 'GET', path) };
}
