export const LANGUAGES = ['en', 'id'] as const;
export type Language = (typeof LANGUAGES)[number];

/** For a tag such as "id-ID". */
export function languageOfTag(tag: string | undefined): Language {
  return /^id\b/i.test(tag ?? '') ? 'id' : 'en';
}

/** A phrase in every language. `{0}`, `{1}` … mark where `fill` puts its values. */
export type Text = Readonly<Record<Language, string>>;

export function t(en: string, id: string): Text {
  return { en, id };
}

/** Users' words, names and symbols, which read the same in every language. */
export function verbatim(words: string): Text {
  return t(words, words);
}

export function mapText(wordsIn: (language: Language) => string): Text {
  return t(wordsIn('en'), wordsIn('id'));
}

/** Six significant digits without grouping, with a decimal comma in Indonesian. */
export function formatNumber(value: number, language: Language): string {
  const digits = String(Number.isInteger(value) ? value : Number(value.toPrecision(6)));
  return language === 'id' ? digits.replace('.', ',') : digits;
}

export type Filling = Text | string | number;

export function say(value: Filling, language: Language): string {
  if (typeof value === 'number') return formatNumber(value, language);
  return typeof value === 'string' ? value : value[language];
}

export function fill(template: Text, ...values: Filling[]): Text {
  return mapText((language) =>
    template[language].replace(/\{(\d+)\}/g, (_, index: string) => say(values[Number(index)], language)),
  );
}

export function joinText(parts: readonly Filling[], separator = ', '): Text {
  return mapText((language) => parts.map((part) => say(part, language)).join(separator));
}

/** A list short enough for a message. */
export function firstFew(parts: readonly Filling[], most = 5): Text {
  return joinText(parts.length > most ? [...parts.slice(0, most), '…'] : parts);
}

/** An error meant for the user. Whoever shows it picks the language. */
export class UserError extends Error {
  constructor(readonly text: Text) {
    super(text.en);
  }
}
