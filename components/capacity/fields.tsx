import { FLOWS } from '@/lib/engine/capacity/terms';
import { directionName, type Border } from '@/lib/market/borders/borders';
import { getLanguage } from '@/lib/platform/i18n/request-language';
import { FieldRow, SelectField, TextField } from '../ui/fields';

const HOURS = Array.from({ length: 23 }, (_, index) => `${String(index + 1).padStart(2, '0')}:00`).map((value) => ({
  value,
  label: value,
}));

export type SpanValues = Partial<Record<'firstDay' | 'lastDay' | 'fromHour' | 'untilHour', string>>;

export async function DayFields({ firstDay, lastDay }: SpanValues) {
  const { t } = await getLanguage();
  return (
    <FieldRow>
      <TextField type="date" name="firstDay" label={t('capacity.firstDay')} defaultValue={firstDay} />
      <TextField type="date" name="lastDay" label={t('capacity.lastDay')} defaultValue={lastDay} />
    </FieldRow>
  );
}

/** One unbroken stretch, from an hour of the first day to an hour of the last. */
export async function SpanFields({ fromHour, untilHour, ...days }: SpanValues) {
  const { t } = await getLanguage();
  return (
    <>
      <DayFields {...days} />
      <FieldRow>
        <SelectField
          name="fromHour"
          label={t('capacity.fromHour')}
          blank="00:00"
          options={HOURS}
          defaultValue={fromHour}
        />
        <SelectField
          name="untilHour"
          label={t('capacity.untilHour')}
          blank="24:00"
          options={HOURS}
          defaultValue={untilHour}
        />
      </FieldRow>
    </>
  );
}

export function MwField(props: {
  name: string;
  label: string;
  hint?: string;
  optional?: boolean;
  defaultValue?: string | number;
}) {
  return <TextField inputMode="numeric" autoComplete="off" {...props} />;
}

/** One border's two directions, or both at once. */
export async function FlowField({ border }: { border: Border }) {
  const { t } = await getLanguage();
  const options = [
    ...FLOWS.map((flow) => ({ value: flow, label: directionName(border, flow) })),
    { value: 'both', label: t('capacity.flow.both') },
  ];
  return <SelectField name="flow" label={t('capacity.direction')} options={options} />;
}

export async function DirectionFields({
  borders,
  border,
  flow,
}: {
  borders: readonly Border[];
  border?: string;
  flow?: string;
}) {
  const { t } = await getLanguage();
  return (
    <FieldRow>
      <SelectField name="border" label={t('capacity.border')} options={borderOptions(borders)} defaultValue={border} />
      <SelectField
        name="flow"
        label={t('capacity.direction')}
        options={FLOWS.map((value) => ({ value, label: t(`capacity.flow.${value}`) }))}
        defaultValue={flow}
      />
    </FieldRow>
  );
}

export const borderOptions = (borders: readonly Border[]) =>
  borders.map(({ code, home, neighbour }) => ({ value: code, label: `${home.code}–${code} (${neighbour.name})` }));
