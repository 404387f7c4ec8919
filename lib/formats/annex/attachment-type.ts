import { MIB } from '../limits';

export const ATTACHMENT_LIMITS = { bytes: 10 * MIB, files: 10 };

const latin1 = (bytes: Uint8Array): string => String.fromCharCode(...bytes);

/** Each type's first bytes, the mark of its end, and the endings of its names. */
const TYPES = [
  { starts: /^(\xef\xbb\xbf)?\s*%PDF-\d/, end: '%%EOF', extensions: ['pdf'] },
  { starts: /^\x89PNG\r\n/, end: 'IEND', extensions: ['png'] },
  { starts: /^\xff\xd8\xff/, end: '\xff\xd9', extensions: ['jpg', 'jpeg'] },
];

/**
 * By content, since a name proves nothing. The name gets the content's ending if it lacks it, so that a download
 * opens as what it is. Scanners and phones write more after the end mark, so that may stand anywhere.
 */
export function examineAttachment(
  name: string,
  bytes: Uint8Array,
): { name: string } | { fault: 'empty' | 'wrongType' | 'cutOff' } {
  if (bytes.length === 0) return { fault: 'empty' };
  const head = latin1(bytes.subarray(0, 64));
  const type = TYPES.find(({ starts }) => starts.test(head));
  if (!type) return { fault: 'wrongType' };
  if (Buffer.from(bytes).lastIndexOf(type.end, undefined, 'latin1') < 0) return { fault: 'cutOff' };
  // Marks that turn the direction of text can disguise an ending.
  const plain = name.replace(/\p{Cf}/gu, '').replace(/^.*[/\\]/, '');
  const named = type.extensions.some((extension) => plain.toLowerCase().endsWith(`.${extension}`));
  return { name: named ? plain : `${plain}.${type.extensions[0]}` };
}
