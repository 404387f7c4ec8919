'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { setCollateralLimit } from '@/lib/market/auctions/bidders';

export async function setCollateralLimitAction(_: FormState, form: FormData) {
  return submit(setCollateralLimit, form);
}
