import QueryForm from 'next/form';
import { hrefOf } from '@/components/ui/address';
import { Button } from '@/components/ui/button';
import { Tabs } from '@/components/ui/list-controls';
import type { Nominee } from '@/lib/market/schedules/nominators';
import { getLanguage } from '@/lib/platform/i18n/request-language';

const MAX_TABS = 8;

/** Between the caller's own party, which comes first, and the others whose days it may open. */
export async function PartySwitch({ path, nominees, current }: { path: string; nominees: Nominee[]; current: string }) {
  const { t } = await getLanguage();
  if (nominees.length < 2) return null;
  const label = t('nominate.overview.party');
  if (nominees.length > MAX_TABS)
    return (
      <QueryForm key={current} action={path} prefetch={false} className="flex items-center gap-2">
        <select name="for" aria-label={label} defaultValue={current} className="control max-w-72">
          {nominees.map(({ code, name }) => (
            <option key={code} value={code}>{`${code} · ${name}`}</option>
          ))}
        </select>
        <Button type="submit">{t('common.open')}</Button>
      </QueryForm>
    );
  const items = nominees.map(({ code }, index) => ({
    href: hrefOf({ path, query: { for: index > 0 ? code : undefined } }),
    label: code,
    current: code === current,
  }));
  return (
    <div className="flex flex-wrap items-center gap-2">
      <span className="text-muted">{label}</span>
      <Tabs label={label} items={items} />
    </div>
  );
}
