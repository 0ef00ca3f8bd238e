import type { Confidence } from '../core/tables/table';
import { t, type Text } from './text';

export interface TableText {
  readonly title: Text;
  /** Heading of each column, by its key. */
  readonly columns: Readonly<Record<string, Text>>;
  /** Row names that are words rather than designations, by their `name`. */
  readonly names?: Readonly<Record<string, Text>>;
}

export const confidenceText: Record<Confidence, Text> = {
  'two sources': t('two sources', 'dua sumber'),
  'one source': t('one source', 'satu sumber'),
  unconfirmed: t('typical value, check against your data', 'nilai lazim, cocokkan dengan data Anda'),
};

/** By table id. */
export const tableText: Readonly<Record<string, TableText>> = {};
