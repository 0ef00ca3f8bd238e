import type { Unit } from '../../core/units/units';
import { fill, type Filling, formatNumber, type Language, type Text } from '../../i18n/text';
import { unitText } from '../../i18n/units';
import type { DecimalSeparator } from '../host';

/** Words in the pane's language, and numbers with the host's decimal separator. */
export interface Locale {
  readonly separator: string;
  readonly language: Language;
  say(text: Text, ...values: Filling[]): string;
  /** A message that holds numbers. What it quotes stays as it was typed. */
  sentence(text: Text): string;
  /** Six significant digits, unless told fewer. Whole digits are never rounded away. */
  number(value: number, digits?: number): string;
  quantity(value: number, unit: Unit, digits?: number): string;
}

export function localeFor(language: Language, hostSeparator?: DecimalSeparator): Locale {
  const ownSeparator = formatNumber(0.5, language)[1];
  const separator = hostSeparator ?? ownSeparator;

  function number(value: number, digits = 6): string {
    if (!Number.isFinite(value)) return Number.isNaN(value) ? '–' : value > 0 ? '∞' : '-∞';
    const rounded = Math.abs(value) >= 10 ** digits ? Math.round(value) : Number(value.toPrecision(digits));
    return String(rounded).replace('.', separator);
  }

  return {
    language,
    separator,
    say: (text, ...values) => (values.length > 0 ? fill(text, ...values) : text)[language],
    sentence: (text) =>
      text[language].replace(/"[^"]*"|\d[.,](?=\d)/g, (match) =>
        match.startsWith('"') ? match : match.replace(ownSeparator, separator),
      ),
    number,
    quantity: (value, unit, digits) =>
      number(value, digits) + (unit === '' || unit === '°' ? unit : `\u00a0${unitText(unit)[language]}`),
  };
}
