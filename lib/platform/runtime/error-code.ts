/** The code of a system or PostgreSQL error, such as `EADDRINUSE`. */
export const errorCode = (error: unknown): string | undefined =>
  error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;

/** A refused connection to a name with several addresses has a code and an empty message. */
export const errorMessage = (error: unknown): string =>
  error instanceof Error ? error.message || (errorCode(error) ?? error.name) : String(error);
