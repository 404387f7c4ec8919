import {
  Activity,
  Archive,
  ArrowLeftRight,
  AudioWaveform,
  Siren,
  BookOpen,
  Factory,
  FlaskConical,
  Landmark,
  Lightbulb,
  ListChecks,
  Megaphone,
  MessagesSquare,
  RadioTower,
  Receipt,
  Ruler,
  Wallet,
  Waypoints,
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
  RotateCcw,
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
  providersOnly?: true;
  items: Destination[];
  /** It starts folded for those without this permission. */
  workOf?: Permission;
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
        { href: '/portal/disputes', label: 'disputes.nav.disputes', icon: MessagesSquare },
        { href: '/portal/insight', label: 'insight.nav.insight', icon: Lightbulb },
        { href: '/portal/fees', label: 'site.nav.fees', icon: Banknote },
        { href: '/portal/points', label: 'site.nav.points', icon: Gauge },
        PRICES,
      ],
    },
    {
      label: 'billing.nav.money',
      items: [
        { href: '/portal/invoices', label: 'billing.nav.invoices', icon: Receipt },
        { href: '/portal/payments', label: 'payments.nav.payments', icon: Wallet },
        { href: '/portal/ledger', label: 'billing.nav.account', icon: BookOpen },
        { href: '/portal/guarantees', label: 'payments.nav.guarantees', icon: Landmark },
      ],
    },
    {
      label: 'reserves.nav.reserves',
      providersOnly: true,
      items: [
        { href: '/portal/orders', label: 'dispatch.nav.orders', icon: RadioTower },
        { href: '/portal/reserves', label: 'reserves.nav.providers', icon: Factory },
        { href: '/portal/reserve-statements', label: 'balancing.nav.statements', icon: FileText },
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
      workOf: 'data.write',
      items: [
        { href: '/operator/cycle', label: 'disputes.nav.cycle', icon: ListChecks },
        { href: '/operator/uploads', label: 'site.nav.uploads', icon: Upload },
        { href: '/operator/months', label: 'site.nav.months', icon: Calculator },
        { href: '/operator/statements', label: 'site.nav.statements', icon: FileText },
        { href: '/operator/disputes', label: 'disputes.nav.disputes', icon: MessagesSquare },
        PRICES,
      ],
    },
    {
      label: 'billing.nav.money',
      workOf: 'money.write',
      items: [
        { href: '/operator/invoices', label: 'billing.nav.invoices', icon: Receipt },
        { href: '/operator/payments', label: 'payments.nav.payments', icon: Wallet },
        { href: '/operator/guarantees', label: 'payments.nav.guarantees', icon: Landmark },
        { href: '/operator/ledger', label: 'billing.nav.ledger', icon: BookOpen },
      ],
    },
    {
      label: 'reserves.nav.reserves',
      workOf: 'schedules.manage',
      items: [
        { href: '/operator/dispatch', label: 'dispatch.nav.desk', icon: RadioTower },
        { href: '/operator/reserves', label: 'reserves.nav.providers', icon: Factory },
        { href: '/operator/dimensioning', label: 'reserves.nav.needs', icon: Ruler },
        { href: '/operator/set-points', label: 'balancing.nav.setPoints', icon: Activity },
        { href: '/operator/reserve-statements', label: 'balancing.nav.statements', icon: FileText },
      ],
    },
    {
      label: 'site.nav.crossBorder',
      workOf: 'schedules.manage',
      items: [
        { href: '/operator/studies', label: 'studies.nav.studies', icon: Waypoints },
        { href: '/operator/capacity', label: 'site.nav.capacity', icon: Cable },
        { href: '/operator/auctions', label: 'site.nav.auctions', icon: Gavel },
        { href: '/operator/bidders', label: 'site.nav.bidders', icon: ShieldCheck },
        { href: '/operator/rights', label: 'site.nav.rights', icon: Ticket },
        { href: '/operator/income', label: 'site.nav.income', icon: Banknote },
        { href: '/operator/borders', label: 'site.nav.borders', icon: Flag },
      ],
    },
    {
      label: 'interconnection.nav.between',
      items: [
        { href: '/operator/exchanges', label: 'interconnection.nav.exchanges', icon: ArrowLeftRight },
        { href: '/operator/control', label: 'control.nav.quality', icon: AudioWaveform },
        { href: '/operator/incidents', label: 'control.nav.incidents', icon: Siren },
        { href: '/operator/blocks', label: 'interconnection.nav.blocks', icon: Network },
      ],
    },
    {
      label: 'site.nav.registers',
      workOf: 'registers.write',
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
      workOf: 'data.write',
      items: [
        { href: '/operator/parameters', label: 'site.nav.parameters', icon: SlidersHorizontal },
        { href: '/operator/what-if', label: 'insight.nav.whatIf', icon: FlaskConical },
        { href: '/operator/announcements', label: 'publication.nav.announcements', icon: Megaphone },
        { href: '/operator/calendar', label: 'site.nav.calendar', icon: CalendarDays },
        { href: '/operator/rates', label: 'site.nav.rates', icon: Coins },
      ],
    },
    {
      label: 'site.nav.administration',
      items: [
        { href: '/operator/users', label: 'site.nav.users', icon: Users, permission: 'users.manage' },
        { href: '/operator/mail', label: 'site.nav.mail', icon: Mail, permission: 'users.manage' },
        { href: '/operator/jobs', label: 'jobs.title', icon: RotateCcw, permission: 'jobs.manage' },
        { href: '/operator/audit', label: 'site.nav.audit', icon: ScrollText, permission: 'audit.read' },
        { href: '/operator/clock', label: 'site.nav.clock', icon: Clock, permission: 'rules.write', demoOnly: true },
        ACCOUNT,
      ],
    },
  ],
  regulator: [
    { items: [home('/regulator')] },
    {
      label: 'insight.nav.questions',
      items: [
        { href: '/regulator/neutrality', label: 'insight.nav.neutrality', icon: Coins },
        { href: '/regulator/deadlines', label: 'insight.nav.deadlines', icon: CalendarDays },
        { href: '/regulator/imbalance', label: 'insight.nav.imbalance', icon: ChartSpline },
        { href: '/regulator/competition', label: 'insight.nav.competition', icon: Cable },
        { href: '/regulator/what-if', label: 'insight.nav.whatIf', icon: FlaskConical },
        { href: '/regulator/audit', label: 'site.nav.audit', icon: ScrollText },
      ],
    },
    {
      label: 'site.nav.oversight',
      items: [
        { href: '/regulator/statements', label: 'site.nav.statements', icon: FileText },
        PRICES,
        { href: '/regulator/disputes', label: 'disputes.nav.disputes', icon: MessagesSquare },
        { href: '/regulator/invoices', label: 'billing.nav.invoices', icon: Receipt },
        { href: '/regulator/payments', label: 'payments.nav.payments', icon: Wallet },
        { href: '/regulator/guarantees', label: 'payments.nav.guarantees', icon: Landmark },
        { href: '/regulator/ledger', label: 'billing.nav.ledger', icon: BookOpen },
        { href: '/regulator/reserve-statements', label: 'balancing.nav.statements', icon: Activity },
        { href: '/regulator/registrations', label: 'site.nav.registrations', icon: FileSignature },
        { href: '/regulator/schedules', label: 'site.nav.schedules', icon: CalendarClock },
        { href: '/regulator/auctions', label: 'site.nav.auctions', icon: Gavel },
        { href: '/regulator/rights', label: 'site.nav.rights', icon: Ticket },
        { href: '/regulator/documents', label: 'site.nav.documents', icon: Archive },
        { href: '/regulator/income', label: 'site.nav.income', icon: Banknote },
        { href: '/regulator/parameters', label: 'site.nav.parameters', icon: SlidersHorizontal },
      ],
    },
    {
      label: 'interconnection.nav.between',
      items: [
        { href: '/regulator/exchanges', label: 'interconnection.nav.exchanges', icon: ArrowLeftRight },
        { href: '/regulator/control', label: 'control.nav.quality', icon: AudioWaveform },
        { href: '/regulator/incidents', label: 'control.nav.incidents', icon: Siren },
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
        { href: '/neighbour/invoices', label: 'billing.nav.invoices', icon: Receipt },
        { href: '/neighbour/payments', label: 'payments.nav.payments', icon: Wallet },
        { href: '/neighbour/documents', label: 'site.nav.documents', icon: Archive },
        PRICES,
      ],
    },
    {
      label: 'reserves.nav.reserves',
      items: [
        { href: '/neighbour/dispatch', label: 'dispatch.nav.desk', icon: RadioTower },
        { href: '/neighbour/set-points', label: 'balancing.nav.setPoints', icon: Activity },
        { href: '/neighbour/reserve-statements', label: 'balancing.nav.statements', icon: FileText },
      ],
    },
    {
      label: 'interconnection.nav.between',
      items: [
        { href: '/neighbour/exchanges', label: 'interconnection.nav.exchanges', icon: ArrowLeftRight },
        { href: '/neighbour/control', label: 'control.nav.quality', icon: AudioWaveform },
        { href: '/neighbour/incidents', label: 'control.nav.incidents', icon: Siren },
      ],
    },
    { label: 'site.nav.administration', items: [ACCOUNT] },
  ],
};
