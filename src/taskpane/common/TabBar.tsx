// Fluent's TabList adds hidden focus traps that axe-core rejects, and a focus library to the first load.
import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { KeyboardEvent } from 'react';
import { useCommonStyles } from './styles';

const useStyles = makeStyles({
  tabs: { display: 'flex' },
  tab: {
    position: 'relative',
    width: 'auto',
    paddingInline: '8px',
    whiteSpace: 'nowrap',
    color: tokens.colorNeutralForeground2,
  },
  selected: {
    fontWeight: 600,
    color: tokens.colorNeutralForeground1,
    '::after': {
      content: '""',
      position: 'absolute',
      inset: 'auto 8px 0',
      borderBottom: `2px solid ${tokens.colorCompoundBrandStroke}`,
    },
  },
});

interface Props<Name extends string> {
  readonly tabs: readonly { readonly name: Name; readonly id: string; readonly label: string }[];
  readonly selected: Name;
  onSelect(name: Name): void;
}

export function TabBar<Name extends string>({ tabs, selected, onSelect }: Props<Name>) {
  const common = useCommonStyles();
  const styles = useStyles();

  function onKeyDown(event: KeyboardEvent) {
    const at = tabs.findIndex(({ name }) => name === selected);
    const to = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const { name, id } = tabs[(to + tabs.length) % tabs.length];
    onSelect(name);
    document.getElementById(id)?.focus();
  }

  return (
    <div role="tablist" className={mergeClasses(common.grow, styles.tabs)} onKeyDown={onKeyDown}>
      {tabs.map(({ name, id, label }) => (
        <button
          key={name}
          id={id}
          type="button"
          role="tab"
          aria-selected={name === selected}
          tabIndex={name === selected ? 0 : -1}
          className={mergeClasses(common.rowButton, styles.tab, name === selected && styles.selected)}
          onClick={() => onSelect(name)}
        >
          {label}
        </button>
      ))}
    </div>
  );
}
