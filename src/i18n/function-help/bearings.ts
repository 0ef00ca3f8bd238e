import { t } from '../text';

const basicLife = t(
  'Fatigue life with good lubrication and clean oil; the factor aISO is not applied.',
  'Umur lelah dengan pelumasan baik dan oli bersih; faktor aISO tidak diterapkan.',
);

export const bearingHelp = {
  BEARING_LIFE: {
    description: t('Life of a rolling bearing in hours.', 'Umur bantalan gelinding dalam jam.'),
    keywords: t('bearing life L10h', 'umur bantalan laher klaher'),
    validity: basicLife,
  },
  BEARING_L10: {
    description: t(
      'Basic rating life of a bearing in million revolutions.',
      'Umur nominal bantalan dalam juta putaran.',
    ),
    keywords: t('fatigue', 'lelah laher'),
    validity: basicLife,
  },
  BEARING_LOAD: {
    description: t(
      'Equivalent dynamic load of a deep-groove ball bearing in N.',
      'Beban ekuivalen dinamis bantalan bola alur dalam, dalam N.',
    ),
    keywords: t('combined thrust X Y', 'ekivalen gabungan laher'),
    validity: t(
      'Normal clearance. P = Fr while Fa / Fr ≤ e. Keep the axial load below half the static rating.',
      'Kelonggaran normal. P = Fr selama Fa / Fr ≤ e. Jaga beban aksial di bawah setengah kapasitas statis.',
    ),
  },
  BEARING_REQUIRED: {
    description: t(
      'Dynamic load rating in N that a bearing needs for a life.',
      'Kapasitas nominal dinamis dalam N yang diperlukan bantalan untuk suatu umur.',
    ),
    keywords: t('capacity', 'kebutuhan laher'),
    validity: basicLife,
  },
  BEARING_DATA: {
    description: t(
      'One dimension (mm), rating (N) or factor of a catalog bearing, or all of them.',
      'Satu ukuran (mm), kapasitas (N), atau faktor bantalan katalog, atau semuanya.',
    ),
    keywords: t('table bore size', 'tabel nomor dimensi laher'),
    validity: t(
      'Series 60, 62, 63, 64, 72 B, 73 B, NU2, NU3, 302, 303 and 320, to 120 mm bore. Seal and clearance suffixes are ignored. Ratings differ between makers.',
      'Seri 60, 62, 63, 64, 72 B, 73 B, NU2, NU3, 302, 303, dan 320, sampai diameter 120 mm. Akhiran sil dan kelonggaran diabaikan. Kapasitas berbeda antarpabrikan.',
    ),
  },
  BEARING_SELECT: {
    description: t(
      'Up to ten catalog bearings that last, smallest first.',
      'Paling banyak sepuluh bantalan katalog yang cukup awet, mulai dari yang terkecil.',
    ),
    keywords: t('choose selection', 'pilih pemilihan laher'),
    validity: t(
      'At 90 % reliability, with a static safety of at least 1. For tapered and angular bearings include the thrust that the other bearing induces. Speed limits are not checked.',
      'Pada keandalan 90 %, dengan keamanan statis minimum 1. Untuk bantalan kerucut dan kontak sudut, sertakan gaya aksial imbasan bantalan lawannya. Batas putaran tidak diperiksa.',
    ),
  },
};
