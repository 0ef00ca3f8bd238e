import { LANGUAGES, type Text } from '../i18n/text';
import { CATALOG } from './catalog';
import type { CellFunction } from './declaration';

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
}

function bothLanguages(text: Text): string {
  return LANGUAGES.map((language) => text[language]).join(' ');
}

/** What a query is matched against, the most telling first. */
function fieldsOf({ name, keywords, description, source = '', arguments: declared }: CellFunction) {
  const details = declared.map((argument) => bothLanguages(argument.description)).join(' ');
  return [name, bothLanguages(keywords), bothLanguages(description), `${source} ${details}`].map(
    (field) => ` ${wordsOf(field).join(' ')} `,
  );
}

/** Functions in which every word of the query starts a word, in either language; the best match first. */
export function searchFunctions(query: string): CellFunction[] {
  const words = wordsOf(query);
  if (words.length === 0) return [...CATALOG];
  const score = (declaration: CellFunction) => {
    const fields = fieldsOf(declaration);
    const rank = (sought: string) => {
      const found = fields.findIndex((field) => field.includes(sought));
      return found < 0 ? 0 : fields.length - found;
    };
    // A whole word counts twice, so that "torsi" prefers torque to "torsion".
    const weight = (phrase: string) => rank(` ${phrase}`) + rank(` ${phrase} `);
    const weights = words.map(weight);
    return weights.includes(0) ? 0 : weights.reduce((sum, each) => sum + each, 2 * weight(words.join(' ')));
  };
  return CATALOG.map((declaration) => ({ declaration, points: score(declaration) }))
    .filter(({ points }) => points > 0)
    .sort((a, b) => b.points - a.points)
    .map(({ declaration }) => declaration);
}
