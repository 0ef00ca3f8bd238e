import { isBlank } from '../../core/input/spec';
import { type Argument, defaultOf, takesRange } from '../../functions/declaration';
import { choiceFrom, readArgument } from '../../functions/read';
import { functionsTabText as text } from '../../i18n/functions-tab';
import { joinText, type Text } from '../../i18n/text';
import { unitText } from '../../i18n/units';
import { explain } from '../common/action';
import { ChoiceInput } from '../form/ChoiceInput';
import { NumberInput } from '../form/NumberInput';
import { TextInput } from '../form/TextInput';
import { withoutName } from '../wizard/context';
import { givenFrom, type Typed } from './trial';

export function errorsOf(argument: Argument, typed: Typed): Text[] {
  try {
    readArgument(argument, givenFrom(argument, typed));
    return [];
  } catch (error) {
    return [withoutName(explain(error), argument.name)];
  }
}

interface Props {
  readonly argument: Argument;
  readonly typed: Typed;
  onChange(typed: Typed): void;
}

export function ArgumentInput({ argument, typed, onChange }: Props) {
  const row = { label: argument.description, errors: errorsOf(argument, typed), onChange };
  if (argument.kind === 'number') return <NumberInput {...row} spec={argument} raw={typed} />;
  if (argument.kind === 'choice') {
    const blank = argument.optional ? [{ value: '', label: text.leftOut }] : [];
    const value = isBlank(typed)
      ? String(defaultOf(argument) ?? '')
      : choiceFrom(typed, argument, argument.name);
    return <ChoiceInput {...row} options={[...blank, ...argument.options]} value={value} />;
  }
  const hasUnit = argument.kind === 'numbers' && argument.unit !== '';
  return (
    <TextInput
      {...row}
      label={hasUnit ? joinText([argument.description, unitText(argument.unit)]) : argument.description}
      hint={takesRange(argument) ? (argument.kind === 'grid' ? text.gridHint : text.listHint) : undefined}
      multiline={argument.kind === 'grid'}
      value={argument.kind === 'numbers' ? String(typed ?? '').replace(/\n/g, '; ') : String(typed ?? '')}
    />
  );
}
