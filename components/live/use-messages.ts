import { useCallback } from 'react';
import type { Message, MessagePath, MessageTree } from '@/lib/platform/i18n/define-messages';
import { useWords } from '../ui/words';

export type Say<Tree> = (key: MessagePath<Tree>, values?: Record<string, string | number>) => string;

/** For a screen whose sentences depend on what is typed, and so cannot come translated from the server. No plurals. */
export function useMessages<Tree extends MessageTree>(tree: Tree): Say<Tree> {
  const { locale } = useWords();
  return useCallback(
    (key, values = {}) => {
      let node: MessageTree | Message | undefined = tree;
      for (const part of (key as string).split('.')) node = (node as MessageTree)[part];
      const text = (node as Message)[locale === 'en' ? 0 : 1];
      return text.replace(/\{(\w+)\}/g, (_, name: string) => String(values[name] ?? ''));
    },
    [tree, locale],
  );
}
