import { mergeClasses } from '@fluentui/react-components';
import { useId } from 'react';
import { sizingViewText as text } from '../../i18n/sizing-pane';
import { usePane } from '../common/pane';
import { StatusIcon } from '../common/Status';
import { useCommonStyles } from '../common/styles';
import { type ChoiceProps, MassChart } from './MassChart';
import { useTableStyles } from './styles';

export function Alternatives(props: ChoiceProps) {
  const { outcomes, taken, onTake } = props;
  const { say, number, separator } = usePane();
  const common = useCommonStyles();
  const styles = useTableStyles();
  const name = useId();
  return (
    <>
      <MassChart {...props} />
      <table className={styles.table} aria-label={say(text.alternatives)}>
        <thead>
          <tr>
            {[text.number, text.mass, text.safety, text.room].map((heading) => (
              <th key={heading.en} scope="col">
                {say(heading)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {outcomes.map(({ mass, safety, across, along, warnings }, index) => (
            <tr
              key={index}
              className={mergeClasses(styles.choice, index === taken && styles.taken)}
              onClick={() => onTake(index)}
            >
              <th scope="row">
                <label>
                  <input
                    type="radio"
                    name={name}
                    aria-label={say(text.alternative, index + 1)}
                    checked={index === taken}
                    onChange={() => onTake(index)}
                  />
                  {index + 1}
                  {warnings > 0 && <StatusIcon status="warn" />}
                </label>
              </th>
              <td>{number(mass, 3)}</td>
              <td>{safety.toFixed(2).replace('.', separator)}</td>
              <td>
                {Math.ceil(across)} × {Math.ceil(along)}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className={common.note}>{say(text.legend)}</p>
    </>
  );
}
