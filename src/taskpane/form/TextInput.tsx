import { Combobox, Input, Option, Textarea } from '@fluentui/react-components';
import { wizardText } from '../../i18n/wizard';
import { usePane } from '../common/pane';
import { useCommonStyles } from '../common/styles';
import { LISTBOX_POSITION, useListboxStyles } from './ChoiceInput';
import { FieldRow, type RowProps } from './FieldRow';

interface Props extends RowProps {
  readonly value: string;
  readonly multiline?: boolean;
  readonly suggestions?: readonly string[];
  onChange(value: string): void;
}

export function TextInput({ value, multiline, suggestions, onChange, ...row }: Props) {
  const { say } = usePane();
  const className = useCommonStyles().control;
  const listbox = useListboxStyles().listbox;
  return (
    <FieldRow {...row}>
      {(control) => {
        const shared = {
          ...control,
          className,
          value,
          autoComplete: 'off',
          onChange: (event: { target: { value: string } }) => onChange(event.target.value),
        };
        if (!suggestions)
          return multiline ? <Textarea {...shared} rows={3} resize="vertical" /> : <Input {...shared} />;
        return (
          <Combobox
            {...shared}
            freeform
            inlinePopup
            listbox={{ className: listbox }}
            positioning={LISTBOX_POSITION}
            expandIcon={{ 'aria-label': say(wizardText.showChoices) }}
            selectedOptions={[value]}
            onOptionSelect={(_, { optionValue }) => optionValue && onChange(optionValue)}
          >
            {[...new Set(suggestions)].filter(Boolean).map((suggestion) => (
              <Option key={suggestion}>{suggestion}</Option>
            ))}
          </Combobox>
        );
      }}
    </FieldRow>
  );
}
