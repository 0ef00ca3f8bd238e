import { Combobox, Input, Option, Textarea } from '@fluentui/react-components';

import { useCommonStyles } from '../common/styles';
import { useListbox } from './ChoiceInput';
import { FieldRow, type RowProps } from './FieldRow';

const MOST_ROWS = 10;

interface Props extends RowProps {
  readonly value: string;
  readonly multiline?: boolean;
  readonly suggestions?: readonly string[];
  onChange(value: string): void;
}

export function TextInput({ value, multiline, suggestions, onChange, ...row }: Props) {
  const className = useCommonStyles().control;
  const listbox = useListbox();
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
          return multiline ? (
            <Textarea
              {...shared}
              rows={Math.min(MOST_ROWS, Math.max(3, value.split('\n').length))}
              resize="vertical"
            />
          ) : (
            <Input {...shared} />
          );
        return (
          <Combobox
            {...shared}
            freeform
            {...listbox}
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
