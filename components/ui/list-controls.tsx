import { Search } from 'lucide-react';
import QueryForm from 'next/form';
import type { Page } from '@/lib/market/use-case/paging';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { hrefOf, type Address } from './address';
import { Button, ButtonLink } from './button';
import { Link } from './link';

export interface Filter {
  name: string;
  label: string;
  options: { value: string; label: string }[];
}

/** Above a list: a search box for `q`, and filters. Leave `search` out for a list that has only filters. */
export async function ListFilters({
  address,
  search,
  filters = [],
}: {
  address: Address;
  search?: string;
  filters?: Filter[];
}) {
  const { t } = await getLanguage();
  const own = ['q', 'page', ...filters.map(({ name }) => name)];
  const kept = Object.entries(address.query).filter(([name, value]) => value && !own.includes(name));
  return (
    <QueryForm
      key={hrefOf(address)}
      action={address.path}
      prefetch={false}
      scroll={false}
      className="flex flex-wrap items-center gap-2 border-b border-line px-4 py-3"
    >
      {kept.map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value} />
      ))}
      {search && (
        <input
          type="search"
          name="q"
          defaultValue={address.query.q}
          maxLength={100}
          aria-label={search}
          placeholder={search}
          className="control max-w-xs"
        />
      )}
      {filters.map(({ name, label, options }) => (
        <select
          key={name}
          name={name}
          defaultValue={address.query[name] ?? ''}
          aria-label={label}
          className="control max-w-64"
        >
          <option value="">{`${label}: ${t('common.all').toLowerCase()}`}</option>
          {options.map((option) => (
            <option key={option.value} value={option.value}>
              {option.label}
            </option>
          ))}
        </select>
      ))}
      <Button type="submit">
        <Search aria-hidden />
        {t('common.search')}
      </Button>
    </QueryForm>
  );
}

/** Below a list, where it has more than one page. */
export async function Pager({ address, page: { page, pageSize, total } }: { address: Address; page: Page<unknown> }) {
  if (page === 1 && total <= pageSize) return null;
  const { t, format } = await getLanguage();
  const [first, last] = [Math.min(total, (page - 1) * pageSize + 1), Math.min(total, page * pageSize)];
  const to = (other: number, label: string) => (
    <ButtonLink small href={hrefOf(address, { page: String(other) })}>
      {label}
    </ButtonLink>
  );
  return (
    <nav aria-label={t('common.pages')} className="flex items-center gap-2 border-t border-line px-4 py-2.5">
      <p className="flex-1 text-muted tabular-nums">
        {t('common.shown', { first: format.number(first), last: format.number(last), total: format.number(total) })}
      </p>
      {page > 1 && to(page - 1, t('common.previous'))}
      {last < total && to(page + 1, t('common.next'))}
    </nav>
  );
}

/** Views of one thing, each with an address of its own. */
export function Tabs({ label, items }: { label: string; items: { href: string; label: string; current: boolean }[] }) {
  return (
    <nav aria-label={label} className="flex flex-wrap gap-1">
      {items.map((item) => (
        <Link
          key={item.href}
          href={item.href}
          scroll={false}
          aria-current={item.current ? 'true' : undefined}
          className="min-w-7.5 rounded-md bg-white px-1.5 py-1.5 text-center font-medium text-muted ring-1 ring-line ring-inset first-letter:uppercase hover:text-ink hover:ring-control aria-[current]:bg-accent-soft aria-[current]:text-accent-strong aria-[current]:ring-accent/50"
        >
          <span className={item.label.length > 2 ? 'px-1' : undefined}>{item.label}</span>
        </Link>
      ))}
    </nav>
  );
}
