/** Each month in English and Albanian, as `plainWords` spells it. */
export const MONTH_WORDS = [
  'january jan janar',
  'february feb shkurt shk',
  'march mar mars',
  'april apr prill pri',
  'may maj',
  'june jun qershor qer',
  'july jul korrik korr',
  'august aug gusht gush',
  'september sep sept shtator sht',
  'october oct tetor tet',
  'november nov nentor nen',
  'december dec dhjetor dhj',
].map((names) => names.split(' '));
