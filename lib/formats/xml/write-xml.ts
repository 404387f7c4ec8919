export interface XmlNode {
  name: string;
  attributes: Record<string, string>;
  content: string | XmlNode[];
}

/** Lists are spread, and what is absent is left out. */
export type XmlChild = XmlNode | null | undefined | false | readonly XmlChild[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };
/** XML 1.0 has no way to write most control characters, or half of a surrogate pair. */
const UNSAFE = /[&<>"\ufffe\uffff\p{Cs}]|[^\P{Cc}\t\n]/gu;

const escaped = (text: string): string => text.replace(UNSAFE, (char) => ENTITIES[char] ?? '\ufffd');

function gather(child: XmlChild, nodes: XmlNode[]): XmlNode[] {
  if (!child) return nodes;
  if ('name' in child) nodes.push(child);
  else for (const each of child) gather(each, nodes);
  return nodes;
}

export const element = (name: string, ...children: XmlChild[]): XmlNode => ({
  name,
  attributes: {},
  content: gather(children, []),
});

/** An element that holds text, or nothing where there is no value. */
export const leaf = (
  name: string,
  value: string | number | null | undefined,
  attributes: Record<string, string> = {},
): XmlNode | null => ((value ?? '') === '' ? null : { name, attributes, content: String(value) });

/** An element of up to three values, such as a point, stays on one line. */
function textOf({ name, attributes, content }: XmlNode, indent: string): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escaped(value)}"`);
  const open = `${indent}<${name}${pairs.join('')}>`;
  if (typeof content === 'string') return `${open}${escaped(content)}</${name}>`;
  if (content.length <= 3 && content.every((child) => typeof child.content === 'string'))
    return `${open}${content.map((child) => textOf(child, '')).join('')}</${name}>`;
  return [open, ...content.map((child) => textOf(child, `${indent}  `)), `${indent}</${name}>`].join('\n');
}

/** `xmlns` is the one namespace, or the root's attributes where there are several. */
export function writeXml(name: string, xmlns: string | Record<string, string>, ...children: XmlChild[]): Uint8Array {
  const root = { ...element(name, children), attributes: typeof xmlns === 'string' ? { xmlns } : xmlns };
  return new TextEncoder().encode(`<?xml version="1.0" encoding="UTF-8"?>\n${textOf(root, '')}\n`);
}
