import { errorCode } from './error-code';

const HIDDEN = '[hidden]';

const SECRETS: [RegExp, string][] = [
  // The password in an address, such as DATABASE_URL or SMTP_URL.
  [/(:\/\/[^\s:/]{0,200}:)\S{1,500}@/g, `$1${HIDDEN}@`],
  // What `newSecret` makes: tokens, and the links in mail. Anything of 43 such characters or more, a hash too.
  [/[\w-]{43,}/g, HIDDEN],
  [/\$argon2\S+/g, HIDDEN],
  // PostgreSQL quotes the row or the values that it refused.
  [
    /(Failing row contains|Parameters:|JSON data, line \d+:|invalid input (?:syntax|value) for [^:]{1,80}:).*/gs,
    `$1 ${HIDDEN}`,
  ],
  // Prisma prints a call's arguments between these two lines.
  [/(Invalid `[^`]{1,100}` invocation).*\n\n(?=.)/gs, '$1: '],
];

export const withoutSecrets = (text: string): string =>
  SECRETS.reduce((rest, [secret, standIn]) => rest.replace(secret, standIn), text);

const MAX_CAUSES = 4;

/** Only these fields: libraries hang rows, queries' values, whole clients and their passwords on an error. */
export function describeError(error: unknown, causes = MAX_CAUSES): object {
  if (!(error instanceof Error)) return { message: typeof error === 'string' ? withoutSecrets(error) : typeof error };
  const frames = (error.stack ?? '').replace(error.message, '').match(/^ {4}at .*/gm);
  return {
    type: error.name,
    code: errorCode(error),
    message: withoutSecrets(error.message),
    stack: frames?.join('\n'),
    cause: error.cause === undefined || causes === 0 ? undefined : describeError(error.cause, causes - 1),
  };
}
