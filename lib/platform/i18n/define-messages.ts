/** A message in English and in Albanian, in ICU syntax. Side by side, so that neither can be forgotten. */
export type Message = readonly [english: string, albanian: string];

export interface MessageTree {
  readonly [key: string]: Message | MessageTree;
}

export const defineMessages = <const Tree extends MessageTree>(tree: Tree): Tree => tree;

/** Every dotted path that ends at a message. */
export type MessagePath<Tree> = {
  [Key in keyof Tree & string]: Tree[Key] extends Message ? Key : `${Key}.${MessagePath<Tree[Key]>}`;
}[keyof Tree & string];
