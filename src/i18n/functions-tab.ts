import { t } from './text';

export const functionsTabText = {
  search: t('Search the functions', 'Cari fungsi'),
  searchHint: t('Search, such as "bearing life"', 'Cari, misalnya "umur bantalan"'),
  found: t('Found: {0}', 'Ditemukan: {0}'),
  none: t(
    'No function matches. Try fewer words, in English or Indonesian.',
    'Tidak ada fungsi yang cocok. Coba kata yang lebih sedikit, dalam bahasa Indonesia atau Inggris.',
  ),
  all: t('All functions', 'Semua fungsi'),
  tryIt: t('Try it', 'Coba'),
  leftOut: t('(left out)', '(dikosongkan)'),
  listHint: t('Separate the values with semicolons.', 'Pisahkan nilainya dengan titik koma.'),
  gridHint: t(
    'Semicolons between cells, or paste from a sheet.',
    'Titik koma di antara sel, atau tempel dari lembar.',
  ),
  insertCall: t('Insert the call', 'Sisipkan rumus'),
  insertExample: t('Insert as a worked example', 'Sisipkan contoh hitungan'),
  insertHint: t(
    'It goes to the selected cell, and never over cells that hold something.',
    'Disisipkan pada sel terpilih, tanpa menimpa sel yang sudah berisi.',
  ),
  inserted: t('Inserted at {0}.', 'Disisipkan di {0}.'),
};
