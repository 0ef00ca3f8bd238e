import { useCallback, useMemo, useState } from 'react';
import { pageText } from '../i18n/browser';
import type { Language } from '../i18n/text';
import { App } from '../taskpane/App';
import { type PageState, startSession, type View } from './session';

const VIEWS: readonly View[] = ['wizard', 'sheet'];

/** The wizard beside the grid. */
export function Page({ startLanguage }: { startLanguage: Language }) {
  const [{ language, view, message, isProblem, busy }, setState] = useState<PageState>({
    language: startLanguage,
    view: 'wizard',
    message: pageText.loading,
    isProblem: false,
    busy: true,
  });
  const update = useCallback(
    (change: Partial<PageState>) => setState((state) => ({ ...state, ...change })),
    [],
  );
  const [{ host, gridElement, download }] = useState(() => startSession(startLanguage, update));
  const placeGrid = useCallback((slot: HTMLElement | null) => slot?.append(gridElement), [gridElement]);
  const wizard = useMemo(() => <App host={host} />, [host]);

  return (
    <div className="page" data-view={view}>
      <nav className="page-views">
        {VIEWS.map((name) => (
          <button key={name} aria-pressed={name === view} onClick={() => update({ view: name })}>
            {pageText[name][language]}
          </button>
        ))}
      </nav>
      <div className="page-wizard">{wizard}</div>
      <section className="page-sheet" aria-label={pageText.sheet[language]}>
        <div className="page-bar">
          <p role="status" className={isProblem ? 'problem' : undefined}>
            {message[language]}
          </p>
          <a href="reference.html" target="_blank">
            {pageText.reference[language]}
          </a>
          <button disabled={busy} onClick={download}>
            {pageText.download[language]}
          </button>
        </div>
        <div className="page-grid" ref={placeGrid} />
      </section>
    </div>
  );
}
