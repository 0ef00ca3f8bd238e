import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { ChevronDown16Regular, ChevronRight16Regular } from '@fluentui/react-icons';
import { type ReactNode, useState } from 'react';
import { useCommonStyles } from './styles';

const useStyles = makeStyles({
  toggle: {
    gap: '4px',
    minHeight: '28px',
    padding: '2px 0',
    fontSize: '13px',
    color: tokens.colorBrandForegroundLink,
  },
});

export function Chevron({ open }: { open: boolean }) {
  return open ? <ChevronDown16Regular /> : <ChevronRight16Regular />;
}

interface Props {
  readonly label: string;
  /** It holds something that the user has to see. It stays open afterward. */
  readonly needed?: boolean;
  readonly startsOpen?: boolean;
  readonly children: ReactNode;
}

/** Content that is folded away until asked for. */
export function Fold({ label, needed, startsOpen = false, children }: Props) {
  const common = useCommonStyles();
  const [open, setOpen] = useState(startsOpen);
  if (needed && !open) setOpen(true);
  return (
    <>
      <button
        type="button"
        className={mergeClasses(common.rowButton, useStyles().toggle)}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        <Chevron open={open} />
        {label}
      </button>
      {open && children}
    </>
  );
}
