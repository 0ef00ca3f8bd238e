// Joins the wizard, the grid and the download.
import { pageText } from '../i18n/browser';
import { fill, firstFew, joinText, type Language, type Text, UserError, verbatim } from '../i18n/text';
import type { Host } from '../taskpane/host';
import type { Grid } from '../writers/grid';
import { files } from './files';

export type View = 'wizard' | 'sheet';

export interface PageState {
  readonly language: Language;
  /** On a narrow screen. */
  readonly view: View;
  readonly message: Text;
  readonly isProblem: boolean;
  readonly busy: boolean;
}

export interface Session {
  readonly host: Host;
  /** The element for the page to place. */
  readonly gridElement: HTMLElement;
  download(): Promise<void>;
}

/** Call it when `gridElement` is about to be placed. `update` takes the parts of the state that change. */
export function startSession(startLanguage: Language, update: (change: Partial<PageState>) => void): Session {
  let language = startLanguage;
  let title = 'Gearsheet';
  const gridElement = document.createElement('div');
  gridElement.style.height = '100%';
  const tell = (message: Text, isProblem = false) => update({ message, isProblem, busy: false });
  const complain = (error: unknown) =>
    tell(error instanceof UserError ? error.text : fill(pageText.failed, String(error)), true);

  let hint = pageText.start;
  let savedRevision = 0;
  // The grid is most of the page's weight, so the wizard does not wait for it.
  async function loadGrid(): Promise<Grid> {
    const [{ openGrid }, { gridFunctions }] = await Promise.all([
      import(/* webpackChunkName: "grid" */ '../writers/grid'),
      import('./functions'),
    ]).catch(() => Promise.reject(new UserError(pageText.notLoaded)));
    const grid = await openGrid(gridElement, {
      language,
      functions: gridFunctions(() => language),
      onFailure: (failure) => (failure ? tell(verbatim(failure), true) : tell(hint)),
    });
    savedRevision = grid.revision();
    window.addEventListener('beforeunload', (event) => {
      if (grid.revision() !== savedRevision) event.preventDefault();
    });
    tell(hint);
    return grid;
  }
  const loading = loadGrid();
  loading.catch(complain);

  const host: Host = {
    language,
    // The grid, like paper, is always light.
    theme: () => 'light',
    storage: () => localStorage,
    files,
    async build(source) {
      const model = await (await loading).build(source);
      title = model.title || title;
      hint = pageText.built;
      tell(hint);
      update({ view: 'sheet' });
      return model.sheets[0].name;
    },
    async insert(cellsAt) {
      await (
        await loading
      ).insert((row, column) =>
        cellsAt(row, column).map((line) =>
          line.map((cell) =>
            cell !== null && typeof cell === 'object' ? { ...cell, value: null } : { value: cell },
          ),
        ),
      );
      update({ view: 'sheet' });
    },
    onLanguage(next) {
      language = document.documentElement.lang = next;
      update({ language });
      loading.then((grid) => grid.setLanguage(next)).catch(complain);
    },
  };

  async function download() {
    update({ busy: true });
    const [grid, { toXlsx }] = await Promise.all([
      loading,
      import(/* webpackChunkName: "xlsx" */ './download'),
    ]);
    const { sheets, namesLeftOut } = await grid.read();
    const revision = grid.revision();
    const name = `${sheets.find(({ hidden }) => !hidden)?.name ?? title}.xlsx`;
    const { file, frozen } = await toXlsx({ title, language, sheets });
    files.save(name, file);
    savedRevision = revision;
    const isWhole = namesLeftOut.length === 0;
    const saved = fill(isWhole ? pageText.downloaded : pageText.namesLeftOut, name, joinText(namesLeftOut));
    tell(
      frozen.length === 0 ? saved : joinText([saved, fill(pageText.frozen, firstFew(frozen))], ' '),
      !isWhole,
    );
  }

  return { host, gridElement, download: () => download().catch(complain) };
}
