import { FluentProvider, webLightTheme } from '@fluentui/react-components';
import type { Host } from './host';

/** The whole pane. It fills its parent's height and scrolls inside itself. */
export function App({ host }: { host: Host }) {
  return (
    <FluentProvider theme={webLightTheme} lang={host.language}>
      Gearsheet
    </FluentProvider>
  );
}
