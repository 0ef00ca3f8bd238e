import { useEffect, useState } from 'react';
import { paneText } from '../../i18n/pane';
import { type Answer, type Job, type Message, refusal } from './messages';

/** Runs a job in a worker for as long as the component is shown. `share` is its progress from 0 to 1. */
export function useSearch(job: Job): { share: number; answer?: Answer } {
  const [share, setShare] = useState(0);
  const [answer, setAnswer] = useState<Answer>();
  useEffect(() => {
    const worker = new Worker(
      /* webpackChunkName: "sizing-worker" */ new URL('./worker.ts', import.meta.url),
    );
    worker.onmessage = ({ data }: MessageEvent<Message>) => {
      if (data.kind === 'progress') return setShare(data.share);
      setAnswer(data);
      worker.terminate();
    };
    // The worker words its own errors, so this is its script failing to load.
    worker.onerror = (event) => {
      event.preventDefault();
      setAnswer(refusal(paneText.offline));
    };
    worker.postMessage(job);
    return () => worker.terminate();
  }, [job]);
  return { share, answer };
}
