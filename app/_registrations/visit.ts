import { cookies, headers } from 'next/headers';
import { SECRET_HOURS } from '@/lib/market/applications/doors';

const COOKIE = 'ost-applicant';

/** The secret by which a company without an account comes to its application. */
export const getVisit = async (): Promise<string> => (await cookies()).get(COOKIE)?.value.slice(0, 100) ?? '';

export async function setVisit(visit: string): Promise<void> {
  const secure = (await headers()).get('x-forwarded-proto') === 'https';
  const maxAge = visit ? SECRET_HOURS.visit * 3600 : 0;
  (await cookies()).set(COOKIE, visit, { httpOnly: true, sameSite: 'lax', secure, maxAge });
}
