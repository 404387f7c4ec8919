import { expect, test } from 'vitest';
import { forwardedHeaders } from '@/lib/platform/runtime/forwarded-headers';

const claimed = {
  host: 'portal.example:3000',
  'x-forwarded-for': '192.0.2.1, 192.0.2.2',
  'x-forwarded-host': 'proxy.example',
  'x-forwarded-proto': 'https',
};
const seen = (headers, options) => Object.values(forwardedHeaders(headers, '::ffff:192.0.2.9', options));

test('a client cannot choose the address that its sign-ins are counted by', () => {
  expect(seen(claimed, {})).toEqual(['192.0.2.9', 'portal.example:3000', 'http']);
});

test('of a trusted proxy’s header only the last hop counts', () => {
  expect(seen(claimed, { trustProxy: true })).toEqual(['192.0.2.2', 'proxy.example', 'https']);
  expect(seen({ host: 'portal.example' }, { trustProxy: true })).toEqual(['192.0.2.9', 'portal.example', 'http']);
});

test('the public address wins over every header', () => {
  const options = { trustProxy: true, url: new URL('http://market.example') };
  expect(seen(claimed, options)).toEqual(['192.0.2.2', 'market.example', 'http']);
});
