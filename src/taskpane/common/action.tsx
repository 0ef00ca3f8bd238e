import { type ReactNode, useRef, useState } from 'react';
import { paneText } from '../../i18n/pane';
import { fill, type Text, UserError } from '../../i18n/text';
import { Notice } from './Notice';
import { usePane } from './pane';

export function explain(error: unknown): Text {
  if (error instanceof UserError) return error.text;
  if (error instanceof Error && error.name === 'ChunkLoadError') return paneText.offline;
  return fill(paneText.unexpected, error instanceof Error ? error.message : String(error));
}

export interface Action {
  readonly busy: boolean;
  /** What the last task said, or why it failed. */
  readonly outcome: ReactNode;
  /** Ignored while another task runs, so that a double click builds once. */
  run(task: () => Promise<Text | void> | Text | void): Promise<void>;
}

/** Runs what a button asks for, and words its result. The result goes away when its subject changes. */
export function useAction(subject?: unknown): Action {
  const { say } = usePane();
  const running = useRef(false);
  const [busy, setBusy] = useState(false);
  const [result, setResult] = useState<{ status: 'ok' | 'fail'; text: Text; subject: unknown }>();

  const run: Action['run'] = async (task) => {
    if (running.current) return;
    running.current = true;
    setBusy(true);
    setResult(undefined);
    try {
      const text = await task();
      if (text) setResult({ status: 'ok', text, subject });
    } catch (error) {
      setResult({ status: 'fail', text: explain(error), subject });
    } finally {
      running.current = false;
      setBusy(false);
    }
  };

  const outcome = result && result.subject === subject && (
    <Notice status={result.status} reveal>
      {say(result.text)}
    </Notice>
  );
  return { busy, outcome, run };
}
