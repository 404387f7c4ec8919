import { cookies } from 'next/headers';
import { cookieOptions } from '@/app/_lib/cookie-options';
import { SECRET_HOURS } from '@/lib/market/applications/doors';

const COOKIE = 'ost-applicant';

/** The secret by which a company without an account comes to its application. */
export const getVisit = async (): Promise<string> => (await cookies()).get(COOKIE)?.value.slice(0, 100) ?? '';

export async function setVisit(visit: string): Promise<void> {
  (await cookies()).set(COOKIE, visit, await cookieOptions(visit ? SECRET_HOURS.visit * 3600 : 0));
}
