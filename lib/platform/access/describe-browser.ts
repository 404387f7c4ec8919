// The first match wins: Edge also calls itself Chrome, Chrome calls itself Safari, and Android is a Linux.
const BROWSERS = {
  Edge: /Edg\w*\//,
  Opera: /OPR\//,
  Firefox: /Firefox\/|FxiOS\//,
  Chrome: /Chrome\/|CriOS\//,
  Safari: /Safari\//,
};
const SYSTEMS = {
  Windows: /Windows/,
  Android: /Android/,
  iOS: /iPhone|iPad/,
  macOS: /Macintosh/,
  ChromeOS: /CrOS/,
  Linux: /Linux/,
};

/** `Firefox, Windows`, or `null` where the User-Agent header names neither. */
export function describeBrowser(userAgent: string): string | null {
  const names = [BROWSERS, SYSTEMS].map((known) => Object.entries(known).find(([, sign]) => sign.test(userAgent))?.[0]);
  return names.filter(Boolean).join(', ') || null;
}
