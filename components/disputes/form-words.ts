/** The texts that the form gets from the server. */
export const FORM_WORDS = [
  ...([
    'pick',
    'day',
    'from',
    'until',
    'add',
    'what',
    'addInput',
    'values',
    'valuesLead',
    'chooseFirst',
    'clear',
    'stated',
  ] as const),
  ...(['own', 'effect', 'typeFirst', 'working', 'grounds', 'reason', 'final', 'send'] as const),
];

export type FormWord = (typeof FORM_WORDS)[number];
