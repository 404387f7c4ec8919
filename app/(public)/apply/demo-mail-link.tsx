import { load } from '@/app/_lib/caller';
import { hrefOf } from '@/components/ui/address';
import { describeMarket } from '@/lib/market/installation/installation';
import { getLanguage } from '@/lib/platform/i18n/request-language';

/** In another tab, so that the form stays as it is. */
export async function DemoMailLink({ to }: { to?: string }) {
  const [{ t }, { demo }] = await Promise.all([getLanguage(), load(describeMarket, {})]);
  if (!demo) return null;
  return (
    <p>
      <a className="link" target="_blank" href={hrefOf({ path: '/demo-mail', query: { to } })}>
        {t('applications.apply.start.demo')}
      </a>
    </p>
  );
}
