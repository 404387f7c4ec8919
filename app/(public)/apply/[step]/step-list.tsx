import { Check } from 'lucide-react';
import { Link } from '@/components/ui/link';
import type { OwnApplication } from '@/lib/market/applications/read-own';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { ALL_STEPS, reasonsOfStep, type Step } from '../steps';

function isComplete(application: OwnApplication, step: Step): boolean {
  if (step === 'documents') return application.attachments.length > 0;
  return step !== 'sign' && reasonsOfStep(application, step).length === 0;
}

export async function StepList({ application, current }: { application: OwnApplication; current: Step }) {
  const { t } = await getLanguage();
  return (
    <nav aria-label={t('applications.apply.stepsLabel')}>
      <ol className="grid grid-cols-2 gap-px overflow-hidden rounded-lg border border-line bg-line sm:grid-cols-3 lg:flex">
        {ALL_STEPS.map((step, index) => {
          const complete = isComplete(application, step);
          return (
            <li key={step} className="flex-auto">
              <Link
                href={`/apply/${step}`}
                aria-current={step === current ? 'step' : undefined}
                className="flex h-full items-center gap-2 bg-white px-3 py-2.5 font-medium text-muted -outline-offset-2 hover:text-ink aria-[current]:bg-accent-soft aria-[current]:text-accent-strong"
              >
                <span
                  aria-hidden
                  className={`grid size-5.5 shrink-0 place-items-center rounded-full text-xs ${complete ? 'bg-good text-white' : 'ring-1 ring-control ring-inset'}`}
                >
                  {complete ? <Check className="size-3.5" /> : index + 1}
                </span>
                {t(`applications.apply.steps.${step}`)}
                {complete && <span className="sr-only">{`, ${t('applications.apply.complete')}`}</span>}
              </Link>
            </li>
          );
        })}
      </ol>
    </nav>
  );
}
