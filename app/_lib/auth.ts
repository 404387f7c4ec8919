import NextAuth, { CredentialsSignin } from 'next-auth';
import Credentials from 'next-auth/providers/credentials';
import { SESSION_HOURS, signIn as checkCredentials } from '@/lib/market/access/sign-in';
import { authSecretOf } from '@/lib/market/installation/installation';
import { isRefusal, type Refusal } from '@/lib/market/use-case/refusal';
import { log } from '@/lib/platform/runtime/log';
import { getPortal } from './portal';

/** Carries the use case's refusal through next-auth to the form. */
export class SignInRefused extends CredentialsSignin {
  constructor(readonly refusal: Refusal) {
    super();
    this.code = refusal.kind;
  }
}

let secret: string | undefined;

/** The cookie holds only the id of a sign-in. Who that is, and whether it still stands, is read for each request. */
export const { handlers, auth, signIn, signOut } = NextAuth(async () => ({
  secret: (secret ??= await authSecretOf(await getPortal())),
  trustHost: true,
  session: { strategy: 'jwt', maxAge: SESSION_HOURS * 3600 },
  pages: { signIn: '/sign-in', error: '/sign-in' },
  providers: [
    Credentials({
      credentials: { email: {}, password: {} },
      async authorize(credentials, request) {
        const address = request.headers.get('x-forwarded-for') ?? 'unknown';
        try {
          return {
            id: await checkCredentials(
              await getPortal(),
              credentials,
              address,
              request.headers.get('user-agent') ?? '',
            ),
          };
        } catch (error) {
          throw isRefusal(error) ? new SignInRefused(error) : error;
        }
      },
    }),
  ],
  callbacks: { session: ({ session, token }) => ({ expires: session.expires, user: { id: token.sub } }) },
  logger: {
    error(error) {
      // A wrong password, a forged form, or a cookie of another market on the same host, is no fault of ours.
      const expected =
        'type' in error && ['CredentialsSignin', 'MissingCSRF', 'JWTSessionError'].includes(String(error.type));
      if (!expected) log.error({ err: error }, 'Sign-in met a fault');
    },
  },
}));
