import { useState } from 'react';
import type { Draft } from '../../design/design';
import { usePane } from '../common/pane';
import { DraftStore, newWork, type Work } from './store';

export interface Drafts {
  readonly store: DraftStore;
  /** The one in the wizard; undefined on the start page. */
  readonly work?: Work;
  /** Whether the last change will outlast the pane. */
  readonly kept: boolean;
  /** Opens a design as a new draft. Those that were typed in stay on the start page. */
  start(draft: Draft): Work;
  keep(work: Work): void;
  close(): void;
}

export function useDrafts(): Drafts {
  const { memory } = usePane();
  const [store] = useState(() => new DraftStore(memory));
  const [work, setWork] = useState(() => store.current());
  const [kept, setKept] = useState(true);

  function keep(next: Work) {
    setWork(next);
    setKept(store.keep(next));
  }

  function start(draft: Draft) {
    const started = newWork(draft);
    keep(started);
    return started;
  }

  function close() {
    store.close();
    setWork(undefined);
  }

  return { store, work, kept, start, keep, close };
}
