import { readFileSync } from 'node:fs';

/** Webpack turns this name into the `require` of the built file. It exists nowhere else. */
declare const __non_webpack_require__: NodeJS.Require | undefined;

const FILES = { regular: 'DejaVuSansCondensed.ttf', bold: 'DejaVuSansCondensed-Bold.ttf' };
export type FontName = keyof typeof FILES;

/**
 * Looks from where the code runs. In a webpack build `import.meta.url` is the place where it was built, which an
 * installed package has left; and a `createRequire` that a bundler can see makes it bundle the font.
 */
function locate(file: string): string {
  const nodeRequire =
    typeof __non_webpack_require__ === 'function'
      ? __non_webpack_require__
      : process.getBuiltinModule('node:module').createRequire(import.meta.url);
  return nodeRequire.resolve(`dejavu-fonts-ttf/ttf/${file}`);
}

let loaded: Record<FontName, Buffer> | undefined;

/** DejaVu, since the standard fonts of PDF lack the minus sign and many letters of the region's names. */
export const fonts = (): Record<FontName, Buffer> =>
  (loaded ??= { regular: readFileSync(locate(FILES.regular)), bold: readFileSync(locate(FILES.bold)) });
