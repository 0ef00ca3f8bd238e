import { t } from './text';

export const roomText = {
  across: t('Room across the gears', 'Ruang melintang roda gigi'),
  along: t('Room along the shafts', 'Ruang searah poros'),
  hint: t(
    'A limit for sizing; the sheet does not check it.',
    'Batas untuk penentuan ukuran; lembar tidak memeriksanya.',
  ),
};

export const sizingText = {
  blank: t('blank', 'kosong'),
  valueOf: t('{0} ({1})', '{0} ({1})'),
  needsTarget: t(
    '{0}: give a target or both tooth counts, so that sizing knows the ratio.',
    '{0}: isikan sasaran atau kedua jumlah gigi, agar rasionya diketahui untuk penentuan ukuran.',
  ),
  needsWormSize: t(
    '{0}: give it. The strength of a worm stage is not rated, so sizing cannot choose its module or face.',
    '{0}: isikan. Kekuatan tingkat cacing tidak dinilai, sehingga modul dan lebar sisinya tidak dapat dipilih otomatis.',
  ),
  allTeethOrNone: t(
    "{0}: give all of a set's teeth or none; they are chosen together.",
    '{0}: isikan semua jumlah gigi dalam satu set, atau kosongkan semuanya; jumlah gigi dipilih bersama-sama.',
  ),
  roomAdvice: t('The design takes {0} mm.', 'Rancangan ini memerlukan {0} mm.'),
  roomBinds: t(
    'The room is too small. What passes takes {0} mm across the gears and {1} mm along the shafts; a stronger material or a shorter life would take less.',
    'Ruangnya terlalu kecil. Rancangan yang aman memerlukan {0} mm melintang roda gigi dan {1} mm searah poros; bahan lebih kuat atau umur lebih pendek memerlukan kurang dari itu.',
  ),
  toleranceBinds: t(
    'No teeth meet the target ratios within the tolerance. Widen the tolerance, or change a target.',
    'Tidak ada jumlah gigi yang memenuhi rasio sasaran dalam toleransinya. Longgarkan toleransi, atau ubah sasarannya.',
  ),
  catalogBinds: t(
    "No listed bearing is large enough. Type a larger one's data in the override fields, or shorten the life.",
    'Tidak ada bantalan dalam tabel yang cukup besar. Isikan data bantalan yang lebih besar pada isian pengganti, atau perpendek umurnya.',
  ),
  heldBinds: t(
    'What is locked or given is in the way: {0}.',
    'Nilai yang dikunci atau ditetapkan menghalangi: {0}.',
  ),
  heldAt: t('{0} is {1}, and {2} would do', '{0} bernilai {1}, sedangkan {2} memadai'),
  unchanged: t(
    'Sizing found nothing better; the design stays as it is.',
    'Tidak ditemukan ukuran yang lebih baik; rancangan tetap seperti semula.',
  ),
  beyondSizing: t('What is left takes more than sizing.', 'Sisanya tidak dapat diatasi dengan ukuran saja.'),
};

export const sizingCliText = {
  command: t(
    'choose the gears, shafts and bearings for a brief or a design; exits with 1 if a check still fails',
    'pilih roda gigi, poros, dan bantalan untuk data awal atau rancangan; keluar dengan 1 jika masih ada pemeriksaan yang gagal',
  ),
  design: t(
    'a brief or design file (.json), or a workbook (.xlsx)',
    'berkas data awal atau rancangan (.json), atau buku kerja (.xlsx)',
  ),
  output: t('the design file to write', 'berkas rancangan yang ditulis'),
  notJson: t('size writes a design file, not a workbook', 'size menulis berkas rancangan, bukan buku kerja'),
  textbookMethod: t(
    'The textbook methods assume endless full load. For a lighter design, set strength.method to "iso6336" and take a case-hardened material such as SNC21.',
    'Metode buku teks menganggap beban penuh terus-menerus. Untuk rancangan lebih ringan, isi strength.method dengan "iso6336" dan pakai bahan berpengerasan kulit seperti SNC21.',
  ),
  isBrief: t(
    '"gearsheet size" can choose the sizes that this file leaves out.',
    '"gearsheet size" dapat memilih ukuran yang belum diisi dalam berkas ini.',
  ),
  mass: t('Gears and shafts: about {0} kg.', 'Roda gigi dan poros: sekitar {0} kg.'),
};
