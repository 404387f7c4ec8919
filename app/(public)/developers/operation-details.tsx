import { getLanguage } from '@/lib/platform/i18n/request-language';
import type { FieldRow, Operation } from './read-document';

async function Part({ title, note, rows }: { title: string; note?: string; rows: FieldRow[] }) {
  const { t } = await getLanguage();
  return (
    <div>
      <h3 className="font-semibold">{title}</h3>
      {note && (
        <p lang="en" className="text-muted wrap-anywhere">
          {note}
        </p>
      )}
      {rows.length > 0 && (
        <table className="mt-1 w-full table-fixed text-left text-xs wrap-anywhere [&_td]:py-1 [&_td]:pr-3 [&_td]:align-top">
          <thead className="text-muted">
            <tr>
              {(['field', 'type', 'meaning'] as const).map((heading) => (
                <th key={heading} scope="col" className="py-1 font-medium">
                  {t(`api.${heading}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.map(({ name, type, required, note }) => (
              <tr key={name} className="border-t border-line">
                <td>
                  <code>{name}</code> {required && <span className="text-muted">{t('api.required')}</span>}
                </td>
                <td lang="en">{type}</td>
                <td lang="en">{note}</td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
    </div>
  );
}

export async function OperationDetails({ operation }: { operation: Operation }) {
  const { t } = await getLanguage();
  const { id, method, path, summary, description, parameters, body, answers } = operation;
  return (
    <details id={id}>
      <summary lang="en" className="cursor-pointer px-4 py-2.5 wrap-anywhere">
        <code className="mr-3">
          <b className="inline-block w-16 text-accent-strong">{method}</b>
          {path}
        </code>{' '}
        <span className="text-muted">{summary}</span>
      </summary>
      <div className="space-y-4 px-4 pb-4">
        {description && <p lang="en">{description}</p>}
        {parameters.length > 0 && <Part title={t('api.parameters')} rows={parameters} />}
        {body && <Part title={t('api.body')} {...body} />}
        {answers.map(({ status, ...answer }) => (
          <Part key={status} title={t('api.answer', { status })} {...answer} />
        ))}
      </div>
    </details>
  );
}
