import { Button } from '@fluentui/react-components';
import { type ReactNode, useEffect, useRef } from 'react';
import { paneText } from '../../i18n/pane';
import type { Text } from '../../i18n/text';
import type { Item } from '../../sharing/prepare/preview';
import { Fold } from '../common/Fold';
import { usePane } from '../common/pane';
import { useCommonStyles } from '../common/styles';
import { ItemList } from './ItemList';

export interface Question {
  readonly title: Text;
  readonly note: Text;
  readonly items: readonly Item[];
  /** A heading with a place for the count, for each kind of item, in the order shown. */
  readonly groups: Partial<Record<Item['kind'], Text>>;
  /** None if there is nothing to agree to. */
  readonly confirm?: { readonly label: Text; act(): Promise<Text | void> };
}

interface Props {
  readonly question: Question;
  readonly busy: boolean;
  /** Shown above the items. */
  readonly children?: ReactNode;
  onConfirm(act: () => Promise<Text | void>): void;
  onCancel(): void;
}

/** What a command would do, to agree to or not. Whatever is lost or left out is unfolded. */
export function Review({ question, busy, children, onConfirm, onCancel }: Props) {
  const { say } = usePane();
  const common = useCommonStyles();
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView({ block: 'start' });
  }, [question]);
  const { title, note, items, groups, confirm } = question;
  return (
    <div className={common.stack}>
      <h3
        ref={heading}
        tabIndex={-1}
        className={common.heading}
        style={{ outline: 'none', scrollMargin: 12 }}
      >
        {say(title)}
      </h3>
      {children}
      <p className={common.note}>{say(note)}</p>
      {Object.entries(groups).map(([kind, label]) => {
        const members = items.filter((item) => item.kind === kind);
        return (
          members.length > 0 && (
            <Group
              key={kind}
              label={say(label, members.length)}
              items={members}
              open={kind !== 'live' || members.length === items.length}
            />
          )
        );
      })}
      <div className={common.wrap}>
        {confirm && (
          <Button appearance="primary" disabledFocusable={busy} onClick={() => onConfirm(confirm.act)}>
            {say(confirm.label)}
          </Button>
        )}
        <Button disabledFocusable={busy} onClick={onCancel}>
          {say(paneText.cancel)}
        </Button>
      </div>
    </div>
  );
}

function Group({ label, items, open }: { label: string; items: readonly Item[]; open: boolean }) {
  return (
    <div>
      <Fold label={label} startsOpen={open}>
        <ItemList items={items} />
      </Fold>
    </div>
  );
}
