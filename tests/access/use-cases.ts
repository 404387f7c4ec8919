/** By name. Found, not listed, so that a new use case cannot be forgotten. */
export const useCases = Object.values(import.meta.glob('../../lib/market/**/*.ts', { eager: true }))
  .flatMap((module) => Object.entries(module))
  .filter(([, value]) => typeof value === 'function' && 'permission' in value);
