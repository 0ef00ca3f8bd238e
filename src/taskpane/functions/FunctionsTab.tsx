import { Input, makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import { Search16Regular } from '@fluentui/react-icons';
import { Fragment, useEffect, useRef, useState } from 'react';
import { FAMILIES } from '../../functions/catalog';
import type { CellFunction } from '../../functions/declaration';
import { searchFunctions } from '../../functions/search';
import { functionsTabText as text } from '../../i18n/functions-tab';
import { Guarded } from '../common/Guarded';
import { usePane } from '../common/pane';
import { useCommonStyles } from '../common/styles';
import { FunctionPage } from './FunctionPage';

const useStyles = makeStyles({
  search: { padding: '10px 12px 6px' },
  results: { paddingTop: '4px' },
  name: { fontWeight: 600, color: tokens.colorBrandForegroundLink },
  description: {
    display: '-webkit-box',
    WebkitBoxOrient: 'vertical',
    WebkitLineClamp: 2,
    overflow: 'hidden',
  },
});

interface ListProps {
  readonly functions: readonly CellFunction[];
  onOpen(declaration: CellFunction, from: HTMLElement): void;
}

function FunctionList({ functions, onOpen }: ListProps) {
  const { say } = usePane();
  const common = useCommonStyles();
  const styles = useStyles();
  return (
    <ul className={mergeClasses(common.list, common.card, common.ruled)}>
      {functions.map((declaration) => (
        <li key={declaration.name}>
          <button
            type="button"
            className={common.rowButton}
            onClick={(event) => onOpen(declaration, event.currentTarget)}
          >
            <span className={common.grow}>
              <span className={mergeClasses(common.small, styles.name)}>{declaration.name}</span>{' '}
              <span className={mergeClasses(common.note, styles.description)}>
                {say(declaration.description)}
              </span>
            </span>
          </button>
        </li>
      ))}
    </ul>
  );
}

export default function FunctionsTab() {
  const { say } = usePane();
  const common = useCommonStyles();
  const styles = useStyles();
  const [query, setQuery] = useState('');
  const [opened, setOpened] = useState<CellFunction>();
  const found = query.trim() === '' ? undefined : searchFunctions(query);

  const opener = useRef<HTMLElement>(undefined);
  useEffect(() => {
    if (!opened) opener.current?.focus();
  }, [opened]);

  function open(declaration: CellFunction, from: HTMLElement) {
    opener.current = from;
    setOpened(declaration);
  }

  return (
    <>
      <div className={common.fill} hidden={opened !== undefined}>
        <form
          role="search"
          className={styles.search}
          onSubmit={(event) => {
            event.preventDefault();
            if (found?.length) open(found[0], event.currentTarget.querySelector('input')!);
          }}
        >
          <Input
            type="search"
            className={common.control}
            contentBefore={<Search16Regular />}
            aria-label={say(text.search)}
            placeholder={say(text.searchHint)}
            value={query}
            onChange={(_, { value }) => setQuery(value)}
          />
        </form>
        <div key={query} className={mergeClasses(common.page, styles.results)}>
          <div className={common.stack}>
            {found ? (
              <>
                <p role="status" className={common.note}>
                  {found.length === 0 ? say(text.none) : say(text.found, found.length)}
                </p>
                {found.length > 0 && <FunctionList functions={found} onOpen={open} />}
              </>
            ) : (
              FAMILIES.map(({ title, functions }) => (
                <Fragment key={title.en}>
                  <h2 className={common.heading}>{say(title)}</h2>
                  <FunctionList functions={functions} onOpen={open} />
                </Fragment>
              ))
            )}
          </div>
        </div>
      </div>
      {opened && (
        <div className={common.page}>
          <Guarded>
            <FunctionPage declaration={opened} onBack={() => setOpened(undefined)} />
          </Guarded>
        </div>
      )}
    </>
  );
}
