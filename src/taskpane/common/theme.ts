import { type Theme, webDarkTheme, webLightTheme } from '@fluentui/react-components';
import { useSyncExternalStore } from 'react';
import type { Host } from '../host';

const PREFERS_DARK = '(prefers-color-scheme: dark)';

/** Excel raises no event for a new theme, so it is read again whenever the user comes back to the pane. */
function subscribe(onChange: () => void): () => void {
  const sources: [EventTarget, string][] = [
    [matchMedia(PREFERS_DARK), 'change'],
    [window, 'focus'],
    [document.documentElement, 'pointerenter'],
  ];
  sources.forEach(([source, event]) => source.addEventListener(event, onChange));
  return () => sources.forEach(([source, event]) => source.removeEventListener(event, onChange));
}

export function useTheme(host: Host): { theme: Theme; colorScheme: 'light' | 'dark' } {
  const colorScheme = useSyncExternalStore(
    subscribe,
    () => host.theme?.() ?? (matchMedia(PREFERS_DARK).matches ? 'dark' : 'light'),
  );
  return { theme: colorScheme === 'dark' ? webDarkTheme : webLightTheme, colorScheme };
}
