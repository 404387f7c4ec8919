import {
  Archive,
  Banknote,
  Building2,
  Cable,
  Calculator,
  CalendarClock,
  CalendarDays,
  ChartLine,
  ChartSpline,
  ClipboardCheck,
  Clock,
  Coins,
  FileSignature,
  FileText,
  Flag,
  Gauge,
  Gavel,
  Handshake,
  House,
  KeyRound,
  Mail,
  Network,
  ScrollText,
  ShieldCheck,
  SlidersHorizontal,
  Ticket,
  Upload,
  UserCog,
  Users,
  Waves,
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
      label: 'site.nav.trading',
      items: [
        { href: '/portal/schedules', label: 'site.nav.schedules', icon: CalendarClock },
        { href: '/portal/auctions', label: 'site.nav.auctions', icon: Gavel },
        { href: '/portal/rights', label: 'site.nav.rights', icon: Ticket },
        { href: '/portal/documents', label: 'site.nav.documents', icon: Archive },
      ],
    },
    {
      label: 'site.nav.settlement',
      items: [
        { href: '/portal/statements', label: 'site.nav.statements', icon: FileText },
        { href: '/portal/fees', label: 'site.nav.fees', icon: Banknote },
        { href: '/portal/points', label: 'site.nav.points', icon: Gauge },
        PRICES,
      ],
    },
    {
      label: 'site.nav.company',
      items: [
        { href: '/portal/company', label: 'site.nav.companyDetails', icon: Building2 },
        { href: '/portal/registrations', label: 'site.nav.registrations', icon: FileSignature },
        { href: '/portal/group', label: 'site.nav.group', icon: Network },
        { href: '/portal/users', label: 'site.nav.users', icon: Users, permission: 'party.manage' },
        { href: '/portal/delegations', label: 'site.nav.delegations', icon: Handshake },
        ACCOUNT,
      ],
    },
  ],
  operator: [
    {
      items: [
        home('/operator'),
        { href: '/operator/schedules', label: 'site.nav.schedules', icon: CalendarClock },
        { href: '/operator/documents', label: 'site.nav.documents', icon: Archive },
      ],
    },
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
      label: 'site.nav.crossBorder',
      items: [
        { href: '/operator/capacity', label: 'site.nav.capacity', icon: Cable },
        { href: '/operator/auctions', label: 'site.nav.auctions', icon: Gavel },
        { href: '/operator/bidders', label: 'site.nav.bidders', icon: ShieldCheck },
        { href: '/operator/rights', label: 'site.nav.rights', icon: Ticket },
        { href: '/operator/income', label: 'site.nav.income', icon: Banknote },
        { href: '/operator/borders', label: 'site.nav.borders', icon: Flag },
      ],
    },
    {
      label: 'site.nav.registers',
      items: [
        { href: '/operator/applications', label: 'site.nav.applications', icon: ClipboardCheck },
        { href: '/operator/registrations', label: 'site.nav.registrations', icon: FileSignature },
        { href: '/operator/parties', label: 'site.nav.parties', icon: Building2 },
        { href: '/operator/standing', label: 'site.nav.requests', icon: UserCog },
        { href: '/operator/groups', label: 'site.nav.groups', icon: Network },
        { href: '/operator/cascades', label: 'site.nav.cascades', icon: Waves },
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
        { href: '/operator/mail', label: 'site.nav.mail', icon: Mail, permission: 'users.manage' },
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
        { href: '/regulator/registrations', label: 'site.nav.registrations', icon: FileSignature },
        { href: '/regulator/income', label: 'site.nav.income', icon: Banknote },
        { href: '/regulator/parameters', label: 'site.nav.parameters', icon: SlidersHorizontal },
        { href: '/regulator/audit', label: 'site.nav.audit', icon: ScrollText },
      ],
    },
    { label: 'site.nav.administration', items: [ACCOUNT] },
  ],
  neighbour: [
    { items: [home('/neighbour')] },
    {
      label: 'site.nav.crossBorder',
      items: [
        { href: '/neighbour/schedules', label: 'site.nav.schedules', icon: CalendarClock },
        { href: '/neighbour/capacity', label: 'site.nav.capacity', icon: Cable },
        { href: '/neighbour/income', label: 'site.nav.income', icon: Banknote },
        { href: '/neighbour/documents', label: 'site.nav.documents', icon: Archive },
        PRICES,
      ],
    },
    { label: 'site.nav.administration', items: [ACCOUNT] },
  ],
};
