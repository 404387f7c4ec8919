import { SaxesParser } from 'saxes';
import { decodeChunks, detectEncoding, leadingText } from '../bytes/decode-text';
import { refuse, type Place } from '../findings';
import { LIMITS } from '../limits';

/** An element, named without its prefix. */
export interface XmlElement {
  name: string;
  line: number;
  /** Its text or, as the older ESS documents write it, its attribute `v`. */
  value: string;
  /** The attribute `Ccy` of an ISO 20022 amount. */
  currency?: string;
  children: XmlElement[];
}

export const localName = (name: string): string => name.slice(name.indexOf(':') + 1);

/** The root of a document. Refuses one that is malformed, has a DOCTYPE or breaks a limit. */
export function parseXml(bytes: Uint8Array): XmlElement {
  const declared = /^\s*<\?xml[^>]*encoding\s*=\s*["']([\w.-]+)/.exec(leadingText(bytes))?.[1];
  const parser = new SaxesParser();
  const document: XmlElement = { name: '', line: 0, value: '', children: [] };
  const open = [document];
  let count = 0;

  function addText(text: string): void {
    const element = open.at(-1) ?? document;
    if (element.children.length > 0) return;
    element.value = element.value === '' ? text.trimStart() : element.value + text;
  }

  parser.on('doctype', () => refuse('doctype', undefined, { row: parser.line }));
  parser.on('error', ({ message }) =>
    refuse('malformedXml', { detail: message.replace(/^[\d:]+ |\.$/g, '') }, { row: parser.line }),
  );
  parser.on('opentag', ({ name, attributes }) => {
    if (open.length > LIMITS.maxXmlDepth) refuse('nestedTooDeep', { limit: LIMITS.maxXmlDepth }, { row: parser.line });
    if (++count > LIMITS.maxXmlElements) refuse('tooManyElements', { limit: LIMITS.maxXmlElements });
    const element: XmlElement = { name: localName(name), line: parser.line, value: attributes.v ?? '', children: [] };
    if (attributes.Ccy) element.currency = attributes.Ccy;
    open.at(-1)?.children.push(element);
    open.push(element);
  });
  parser.on('text', addText);
  parser.on('cdata', addText);
  parser.on('closetag', () => {
    const element = open.pop() ?? document;
    element.value = element.value.trim();
    if (element.value.length > LIMITS.maxCellLength)
      refuse('textTooLong', { limit: LIMITS.maxCellLength }, placeOf(element));
  });

  let started = false;
  for (const { text } of decodeChunks(bytes, detectEncoding(bytes, declared).name)) {
    // Space before the declaration is not well-formed, but an editor or a mail program easily leaves some.
    parser.write(started ? text : text.replace(/^(\s+)(<\?xml\s[^>]*>)/, '$2$1'));
    started = true;
  }
  parser.close();
  return document.children[0] ?? refuse('emptyFile');
}

export const placeOf = ({ line, name }: XmlElement): Place => ({ row: line, column: name });

export const childrenNamed = (parent: XmlElement, ...names: string[]): XmlElement[] =>
  parent.children.filter(({ name }) => names.includes(name));

/** The child of one of these names. A second one is refused, unless it only repeats the first one's value. */
export function childNamed(parent: XmlElement, ...names: string[]): XmlElement | undefined {
  const [child, ...others] = childrenNamed(parent, ...names);
  const rival = others.find(
    ({ value, children }) => value !== child?.value || children.length + child.children.length > 0,
  );
  return rival ? refuse('repeatedElement', { element: rival.name }, placeOf(rival)) : child;
}

/** '' where there is no such child. */
export const valueNamed = (parent: XmlElement, ...names: string[]): string => childNamed(parent, ...names)?.value ?? '';

export const needed = (parent: XmlElement, name: string, ...others: string[]): XmlElement =>
  childNamed(parent, name, ...others) ?? refuse('missingElement', { element: name }, placeOf(parent));
