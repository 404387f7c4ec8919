'use server';

import { submit } from '@/app/_lib/submit';
import type { FormState } from '@/components/ui/form-state';
import { requestWhatIf } from '@/lib/market/insight/request-what-if';

export async function requestWhatIfAction(_: FormState, form: FormData): Promise<FormState> {
  const area = form.get('area') === '/operator' ? '/operator' : '/regulator';
  return submit(requestWhatIf, form, ({ id }) => ({ redirect: `${area}/what-if/${id}` }));
}
