'use client';

import { createContext, use, type ReactNode } from 'react';
import type { Locale } from '@/lib/platform/i18n/locale';

/** The few words that client components need of their own. All other text reaches them translated, as props. */
export interface Words {
  locale: Locale;
  refused: string;
  marked: string;
  fault: string;
  faultTitle: string;
  optional: string;
  choose: string;
  cancel: string;
  close: string;
  retry: string;
}

const WordsContext = createContext<Words | null>(null);

export function WordsProvider({ words, children }: { words: Words; children: ReactNode }) {
  return <WordsContext value={words}>{children}</WordsContext>;
}

export function useWords(): Words {
  const words = use(WordsContext);
  if (!words) throw new Error('useWords needs the root layout');
  return words;
}
