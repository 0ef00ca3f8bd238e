import { makeStyles, mergeClasses, tokens } from '@fluentui/react-components';
import type { Value } from '../../functions/call';
import type { CellFunction } from '../../functions/declaration';
import { wizardText } from '../../i18n/wizard';
import { usePane } from '../common/pane';
import { RULE, useCommonStyles } from '../common/styles';

const useStyles = makeStyles({
  result: {
    padding: '8px 10px',
    borderRadius: tokens.borderRadiusMedium,
    backgroundColor: tokens.colorBrandBackground2,
    fontSize: '16px',
    fontWeight: 600,
  },
  scroller: { overflow: 'auto', maxHeight: '50vh' },
  table: {
    width: '100%',
    borderCollapse: 'collapse',
    fontSize: '12px',
    lineHeight: '16px',
    overflowWrap: 'normal',
    '& td': { padding: '3px 4px' },
    '& tr:not(:first-child)': { borderTop: RULE },
  },
  number: { textAlign: 'end', fontWeight: 600, fontVariantNumeric: 'tabular-nums' },
});

function wordsOf(cell: string | boolean): string {
  return typeof cell === 'boolean' ? String(cell).toUpperCase() : cell;
}

/** What a call gives: one value, or the rows that would spill. */
export function Outcome({ declaration: { result }, value }: { declaration: CellFunction; value: Value }) {
  const { say, number, quantity } = usePane();
  const common = useCommonStyles();
  const styles = useStyles();
  const label = say(wizardText.result);
  const rows = Array.isArray(value) ? value : [[value]];
  if (rows.length === 1 && rows[0].length === 1) {
    const [[only]] = rows;
    return (
      <output aria-label={label} className={mergeClasses(styles.result, common.pinned)}>
        {result.symbol && (
          <>
            <i>{result.symbol}</i> ={' '}
          </>
        )}
        {typeof only === 'number' ? quantity(only, result.unit) : wordsOf(only)}
      </output>
    );
  }
  return (
    <div role="group" aria-label={label} tabIndex={0} className={mergeClasses(common.card, styles.scroller)}>
      <table className={styles.table}>
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row}>
              {cells.map((cell, column) => (
                <td key={column} className={typeof cell === 'number' ? styles.number : undefined}>
                  {typeof cell === 'number' ? number(cell, 5) : wordsOf(cell)}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
