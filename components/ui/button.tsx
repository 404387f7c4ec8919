import { Download } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import { Link } from './link';

const LOOKS = {
  primary: 'border-accent bg-accent text-white hover:bg-accent-strong',
  secondary: 'border-line bg-white text-ink shadow-xs hover:bg-canvas',
  danger: 'border-bad/40 bg-white text-bad hover:bg-bad-soft',
  quiet: 'border-transparent text-accent hover:bg-accent-soft',
};

export interface ButtonStyle {
  /** One `primary` a page: the thing to do next. */
  look?: keyof typeof LOOKS;
  small?: boolean;
}

const classOf = ({ look = 'secondary', small }: ButtonStyle): string =>
  `inline-flex items-center justify-center gap-1.5 rounded-md border font-medium whitespace-nowrap disabled:opacity-60 [&>svg]:size-4 ${small ? 'min-h-7 min-w-7 px-2 text-xs' : 'min-h-9 px-3.5 text-sm'} ${LOOKS[look]}`;

export function Button({ look, small, ...props }: ButtonStyle & ComponentProps<'button'>) {
  return <button type="button" className={classOf({ look, small })} {...props} />;
}

type LinkProps = ButtonStyle & { href: string; children: ReactNode; 'aria-label'?: string };

export function ButtonLink({ look, small, ...props }: LinkProps) {
  return <Link className={classOf({ look, small })} {...props} />;
}

export function DownloadLink({ look, small, children, ...props }: LinkProps) {
  return (
    <a download className={classOf({ look, small })} {...props}>
      <Download aria-hidden />
      {children}
    </a>
  );
}
