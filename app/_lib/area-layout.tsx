import type { ReactNode } from 'react';
import { AreaShell } from '@/components/shell/area-shell';
import { describeMarket } from '@/lib/market/installation/installation';
import { countUnreadNotices } from '@/lib/market/notices/inbox';
import { isProvider } from '@/lib/market/reserves/read-reserves';
import { AREA_OF_ROLE, may, type Area } from '@/lib/platform/access/roles';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { HOME_OF_AREA, load, requireUser } from './caller';
import { NAVIGATION } from './navigation';
import { chooseLanguageAction, signOutAction } from './shell-actions';

/** The layout of a signed-in area; without `only`, of whichever area the user belongs to. */
export const areaLayout = (only?: Area) =>
  async function AreaLayout({ children }: { children: ReactNode }) {
    const user = await requireUser(only);
    const area = AREA_OF_ROLE[user.role];
    const [{ t }, market] = await Promise.all([getLanguage(), load(describeMarket, {})]);
    const provides = area === 'participant' && (await load(isProvider, {}));
    const shown = NAVIGATION[area].filter(({ providersOnly }) => provides || !providersOnly);
    const groups = shown.map(({ label, items, workOf }) => ({
      label: label && t(label),
      folded: workOf && !may(user.role, workOf),
      items: items
        .filter(({ permission, demoOnly }) => (!permission || may(user.role, permission)) && (!demoOnly || market.demo))
        .map(({ href, label, icon: Icon }) => ({
          href,
          label: t(label),
          icon: <Icon aria-hidden className="size-4 shrink-0" />,
          exact: href === HOME_OF_AREA[area],
        })),
    }));
    return (
      <AreaShell
        home={HOME_OF_AREA[area]}
        organisation={user.party?.name ?? user.operator?.name ?? t(`site.area.${area}`)}
        user={{ name: user.name, role: t(`common.role.${user.role}`) }}
        groups={groups}
        market={market}
        unread={await load(countUnreadNotices, {})}
        chooseLanguage={chooseLanguageAction}
        signOut={signOutAction}
      >
        {children}
      </AreaShell>
    );
  };
