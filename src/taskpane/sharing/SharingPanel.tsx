import { Button, makeStyles, mergeClasses, Spinner } from '@fluentui/react-components';
import { useId, useRef, useState } from 'react';
import { sharingPanelText as text } from '../../i18n/sharing-panel';
import { fill, firstFew, joinText, type Text, UserError } from '../../i18n/text';
import type { Difference } from '../../sharing/prepare/compare';
import type { Item } from '../../sharing/prepare/preview';
import { useAction } from '../common/action';
import { Notice } from '../common/Notice';
import { usePane } from '../common/pane';
import { RULE, useCommonStyles } from '../common/styles';
import { showValue } from './ItemList';
import { type Question, Review } from './Review';

/** How many differences are spelled out. */
const NAMED = 5;
/** Enough to show a difference just above the tolerance. */
const DIGITS = 11;

const useStyles = makeStyles({ section: { borderTop: RULE, paddingTop: '12px' } });

/** "So many done", and which were left if any were. */
function tally(items: readonly Item[], all: Text, partly: Text): Text {
  const left = items.filter(({ kind }) => kind === 'left').map(({ place }) => place ?? text.deletedCell);
  return fill(left.length > 0 ? partly : all, items.length - left.length, firstFew(left));
}

const canAct = (items: readonly Item[]) => items.some(({ kind }) => kind !== 'left');

/** Prepare for sharing, Restore and Repair. */
export function SharingPanel() {
  const pane = usePane();
  const { say, host } = pane;
  const common = useCommonStyles();
  const styles = useStyles();
  const id = useId();
  const { run, outcome, busy } = useAction();
  const [question, setQuestion] = useState<Question & { differences?: readonly Difference[] }>();
  const opener = useRef<HTMLElement>(null);
  const load = host.sharing;
  if (!load) return null;

  function close() {
    setQuestion(undefined);
    opener.current?.focus();
  }

  const askToPrepare = async (differences: readonly Difference[] = []) => {
    const { previewSharing, prepareForSharing } = await load();
    const preview = await previewSharing(differences);
    const { items } = preview;
    if (items.length === 0) return text.nothingToPrepare;
    async function act(): Promise<Text | void> {
      const found = await prepareForSharing(preview);
      if (found.length > 0) return askToPrepare([...differences, ...found]);
      close();
      return tally(items, text.prepared, text.preparedPartly);
    }
    setQuestion({
      title: text.prepareQuestion,
      note: text.prepareNote,
      items,
      differences,
      groups: { left: text.left, value: text.value, partly: text.partly, live: text.live },
      confirm: canAct(items) ? { label: text.confirmPrepare, act } : undefined,
    });
  };

  const askToRestore = async () => {
    const { previewRestoring, restoreOriginals, discardOriginals } = await load();
    const items = await previewRestoring();
    if (items.length === 0) return text.nothingToRestore;
    const then = (command: typeof restoreOriginals, message: Text) => async () => {
      await command(items);
      close();
      return message;
    };
    const restoring = {
      title: text.restoreQuestion,
      note: text.restoreNote,
      confirm: {
        label: text.confirmRestore,
        act: then(restoreOriginals, tally(items, text.restored, text.restoredPartly)),
      },
    };
    const discarding = {
      title: text.discardQuestion,
      note: text.discardNote,
      confirm: { label: text.confirmDiscard, act: then(discardOriginals, text.discarded) },
    };
    setQuestion({
      ...(canAct(items) ? restoring : discarding),
      items,
      groups: { left: text.stay, live: text.goBack },
    });
  };

  const repair = async () => {
    const { entered, stuck } = await (await load()).repairCalls();
    const done = fill(text.repaired, entered);
    if (stuck.length > 0) throw new UserError(joinText([done, fill(text.stillStuck, firstFew(stuck))], ' '));
    return entered > 0 ? done : text.nothingToRepair;
  };

  const command = (label: Text, task: () => Promise<Text | void>) => (
    <Button
      disabledFocusable={busy}
      onClick={({ currentTarget }: { currentTarget: HTMLElement }) => {
        opener.current = currentTarget;
        setQuestion(undefined);
        void run(task);
      }}
    >
      {say(label)}
    </Button>
  );

  const differences = question?.differences ?? [];
  return (
    <section aria-labelledby={id} className={mergeClasses(common.stack, styles.section)}>
      <h2 id={id} className={common.title}>
        {say(text.title)}
      </h2>
      <p className={common.note}>{say(text.intro)}</p>
      {command(text.prepare, askToPrepare)}
      <div className={common.wrap}>
        {command(text.restore, askToRestore)}
        {command(text.repair, repair)}
      </div>
      {question && (
        <Review question={question} busy={busy} onConfirm={run} onCancel={close}>
          {differences.length > 0 && (
            <Notice status="warn">
              {say(text.undone)}
              {differences.slice(-NAMED).map(({ place, before, after }, index) => (
                <span key={index}>
                  {say(
                    text.difference,
                    place,
                    ...[before, after].map((value) => showValue(value, pane, DIGITS)),
                  )}
                </span>
              ))}
            </Notice>
          )}
        </Review>
      )}
      {busy && <Spinner size="tiny" label={say(text.working)} />}
      {outcome}
    </section>
  );
}
