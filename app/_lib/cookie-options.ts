import { headers } from 'next/headers';

/** For every cookie that the portal sets itself. */
export const cookieOptions = async (maxAge: number) =>
  ({
    httpOnly: true,
    sameSite: 'lax',
    secure: (await headers()).get('x-forwarded-proto') === 'https',
    maxAge,
  }) as const;
