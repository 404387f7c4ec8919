import {
  Building2,
  Calculator,
  CalendarDays,
  ChartLine,
  ChartSpline,
  Clock,
  Coins,
  FileText,
  Gauge,
  House,
  KeyRound,
  Network,
  ScrollText,
  SlidersHorizontal,
  Upload,
  Users,
  type LucideIcon,
} from 'lucide-react';
import type { Area, Permission } from '@/lib/platform/access/roles';
import type { MessageKey } from '@/lib/platform/i18n/translator';

interface Destination {
  href: string;
  label: MessageKey;
  icon: LucideIcon;
  permission?: Permission;
  demoOnly?: true;
}

export interface NavigationGroup {
  label?: MessageKey;
  items: Destination[];
}

const home = (href: string): Destination => ({ href, label: 'site.nav.home', icon: House });
const PRICES: Destination = { href: '/prices', label: 'site.nav.prices', icon: ChartLine };
const ACCOUNT: Destination = { href: '/account', label: 'site.nav.account', icon: KeyRound };

/** Each area's sidebar, grouped by task. */
export const NAVIGATION: Record<Area, NavigationGroup[]> = {
  participant: [
    { items: [home('/portal')] },
    {
      label: 'site.nav.settlement',
      items: [{ href: '/portal/statements', label: 'site.nav.statements', icon: FileText }, PRICES],
    },
    { label: 'site.nav.administration', items: [ACCOUNT] },
  ],
  operator: [
    { items: [home('/operator')] },
    {
      label: 'site.nav.settlement',
      items: [
        { href: '/operator/uploads', label: 'site.nav.uploads', icon: Upload },
        { href: '/operator/months', label: 'site.nav.months', icon: Calculator },
        { href: '/operator/statements', label: 'site.nav.statements', icon: FileText },
        PRICES,
      ],
    },
    {
      label: 'site.nav.registers',
      items: [
        { href: '/operator/parties', label: 'site.nav.parties', icon: Building2 },
        { href: '/operator/groups', label: 'site.nav.groups', icon: Network },
        { href: '/operator/points', label: 'site.nav.points', icon: Gauge },
        { href: '/operator/profiles', label: 'site.nav.profiles', icon: ChartSpline },
      ],
    },
    {
      label: 'site.nav.rules',
      items: [
        { href: '/operator/parameters', label: 'site.nav.parameters', icon: SlidersHorizontal },
        { href: '/operator/calendar', label: 'site.nav.calendar', icon: CalendarDays },
        { href: '/operator/rates', label: 'site.nav.rates', icon: Coins },
      ],
    },
    {
      label: 'site.nav.administration',
      items: [
        { href: '/operator/users', label: 'site.nav.users', icon: Users, permission: 'users.manage' },
        { href: '/operator/audit', label: 'site.nav.audit', icon: ScrollText, permission: 'audit.read' },
        { href: '/operator/clock', label: 'site.nav.clock', icon: Clock, permission: 'rules.write', demoOnly: true },
        ACCOUNT,
      ],
    },
  ],
  regulator: [
    { items: [home('/regulator')] },
    {
      label: 'site.nav.oversight',
      items: [
        { href: '/regulator/statements', label: 'site.nav.statements', icon: FileText },
        PRICES,
        { href: '/regulator/parameters', label: 'site.nav.parameters', icon: SlidersHorizontal },
        { href: '/regulator/audit', label: 'site.nav.audit', icon: ScrollText },
      ],
    },
    { label: 'site.nav.administration', items: [ACCOUNT] },
  ],
  neighbour: [{ items: [PRICES, ACCOUNT] }],
};
