import { InvalidArgumentError, Option } from 'commander';

export const DEMO_DATA_DIR = '.data/demo';
export const MARKET_DATA_DIR = '.data/market';

function parsePort(text: string): number {
  if (!/^\d{1,5}$/.test(text) || Number(text) > 65535) throw new InvalidArgumentError('A port is 0 to 65535.');
  return Number(text);
}

/** An unset shell variable must not turn into the present folder, or into every address. */
export function parseNonEmpty(text: string): string {
  if (text.trim() === '') throw new InvalidArgumentError('It is empty.');
  return text;
}

export function parsePublicUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : null;
  if (!url || !['http:', 'https:'].includes(url.protocol) || url.href !== `${url.origin}/`) {
    throw new InvalidArgumentError('Give an address with no path, such as https://market.example.');
  }
  return url;
}

export const portOption = () =>
  new Option('--port <number>', 'the port to listen on; 0 takes a free one').default(3000).argParser(parsePort);

export const dataDirOption = (fallback: string) =>
  new Option('--data-dir <folder>', 'where the embedded database is kept; unused with DATABASE_URL')
    .default(fallback)
    .argParser(parseNonEmpty);

export const jsonOption = () => new Option('--json', 'print one line of JSON');
