import { t } from './text';

export const pageText = {
  wizard: t('Wizard', 'Panduan'),
  sheet: t('Sheet', 'Lembar'),
  scratchSheet: t('Scratch', 'Coretan'),
  download: t('Download .xlsx', 'Unduh .xlsx'),
  reference: t('Function reference', 'Daftar fungsi'),
  loading: t('Loading the grid…', 'Memuat lembar kerja…'),
  start: t(
    'Build a sheet with the wizard, or type a formula such as =GEAR_PITCHDIA(2,21).',
    'Buat lembar dengan panduan, atau ketik rumus seperti =GEAR_PITCHDIA(2,21).',
  ),
  built: t(
    'Change a yellow cell and the sheet recalculates. Download it to keep it.',
    'Ubah sel kuning, maka lembar dihitung ulang. Unduh untuk menyimpannya.',
  ),
  downloaded: t('Downloaded {0}.', '{0} telah diunduh.'),
  namesLeftOut: t(
    'Downloaded {0}, without these names, which stand for formulas: {1}.',
    '{0} telah diunduh, tanpa nama berikut karena berisi rumus: {1}.',
  ),
  frozen: t(
    'Gearsheet functions were saved as values in {0}.',
    'Fungsi Gearsheet disimpan sebagai nilai di {0}.',
  ),
  failed: t('That did not work: {0}', 'Tidak berhasil: {0}'),
  notLoaded: t(
    'The grid could not be loaded. Check the connection or the server, and reload the page.',
    'Lembar kerja tidak dapat dimuat. Periksa koneksi atau server, lalu muat ulang halaman.',
  ),
  cellsTaken: t(
    'The block needs {0}, where some cells are in use or beyond the sheet. Select an empty place.',
    'Blok memerlukan {0}, tetapi ada sel yang sudah terisi atau di luar lembar. Pilih tempat yang kosong.',
  ),
  finishEditing: t(
    'Finish or cancel the entry in the cell first.',
    'Selesaikan atau batalkan dahulu isian pada sel.',
  ),
};
