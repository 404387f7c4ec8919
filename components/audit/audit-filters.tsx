import { Search } from 'lucide-react';
import QueryForm from 'next/form';
import { AUDIT_ACTIONS, AUDIT_KINDS } from '@/lib/market/oversight/audit-entries';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { hrefOf, type Address } from '../ui/address';
import { Button } from '../ui/button';

export async function AuditFilters({ address }: { address: Address }) {
  const { t } = await getLanguage();
  const { query } = address;
  const choices = {
    kind: AUDIT_KINDS.map((value) => ({ value, label: t(`oversight.audit.kinds.${value}`) })),
    action: AUDIT_ACTIONS.map((value) => ({ value, label: t(`actions.${value}`) })).sort((a, b) =>
      a.label.localeCompare(b.label),
    ),
  };
  return (
    <QueryForm
      key={hrefOf(address)}
      action={address.path}
      prefetch={false}
      scroll={false}
      className="flex flex-wrap items-center gap-2 border-b border-line px-4 py-3"
    >
      <input
        type="search"
        name="q"
        defaultValue={query.q}
        maxLength={100}
        aria-label={t('oversight.audit.search')}
        placeholder={t('oversight.audit.search')}
        className="control max-w-xs"
      />
      {(['kind', 'action'] as const).map((name) => (
        <select
          key={name}
          name={name}
          defaultValue={query[name] ?? ''}
          aria-label={t(`oversight.audit.${name}`)}
          className="control max-w-64"
        >
          <option value="">{`${t(`oversight.audit.${name}`)}: ${t('common.all').toLowerCase()}`}</option>
          {choices[name].map(({ value, label }) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </select>
      ))}
      <div className="flex flex-wrap items-center gap-2">
        {(['first', 'last'] as const).map((name) => (
          <label key={name} className="flex items-center gap-2">
            <span className="text-muted">{t(name === 'first' ? 'common.validFrom' : 'common.validTo')}</span>
            <input
              type="date"
              name={name}
              defaultValue={query[name]}
              min="2000-01-01"
              max="2099-12-31"
              className="control w-auto"
            />
          </label>
        ))}
        <Button type="submit">
          <Search aria-hidden />
          {t('common.search')}
        </Button>
      </div>
    </QueryForm>
  );
}
