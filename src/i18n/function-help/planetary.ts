import { t } from '../text';

export const planetaryHelp = {
  PLANET_RATIO: {
    description: t(
      'Ratio of a planetary set with one member held; the third member is the output. Negative if it reverses.',
      'Rasio satu set roda gigi planet dengan satu anggota ditahan; anggota ketiga menjadi keluaran. Negatif jika arahnya berbalik.',
    ),
    keywords: t(
      'epicyclic reduction sun ring carrier',
      'episiklik planetari perbandingan reduksi matahari cincin',
    ),
  },
  PLANET_SPEEDS: {
    description: t(
      'Speeds of all members of a planetary set from two of them, as a labeled table.',
      'Putaran semua anggota set planet dari dua di antaranya, sebagai tabel berlabel.',
    ),
    keywords: t('epicyclic differential power split', 'episiklik planetari kecepatan diferensial'),
    validity: t(
      'In a double-pinion set both planets are taken to have the same teeth.',
      'Pada set pinyon ganda, jumlah gigi kedua planet dianggap sama.',
    ),
  },
  PLANET_TORQUES: {
    description: t(
      'Torques on all members of a planetary set from one of them, as a labeled table.',
      'Torsi pada semua anggota set planet dari salah satunya, sebagai tabel berlabel.',
    ),
    keywords: t('epicyclic reaction brake', 'episiklik planetari momen reaksi rem'),
    validity: t(
      'Without losses. They are applied from outside and add up to 0.',
      'Tanpa rugi-rugi. Semuanya torsi dari luar dan berjumlah 0.',
    ),
  },
  PLANET_CHECK: {
    description: t(
      'Whether a planetary set assembles: equal spacing, planet clearance and coaxiality, each OK, WARN or FAIL.',
      'Apakah set planet dapat dirakit: jarak sama, kelonggaran planet, dan kesesumbuan, masing-masing OK, WARN, atau FAIL.',
    ),
    keywords: t('epicyclic assembly condition', 'episiklik planetari syarat perakitan'),
    validity: t(
      'Single-pinion sets. A ring that is not sun + 2 planet only warns: production sets do that with profile shift.',
      'Set pinyon tunggal. Cincin yang bukan matahari + 2 planet hanya diberi peringatan: set produksi melakukannya dengan pergeseran profil.',
    ),
  },
  PLANET_TEETH: {
    description: t(
      'Up to ten planetary sets that assemble and give a ratio, closest first.',
      'Paling banyak sepuluh set planet yang dapat dirakit dan memberi suatu rasio, mulai dari yang terdekat.',
    ),
    keywords: t('epicyclic tooth count search', 'episiklik planetari jumlah gigi cari'),
    validity: t(
      'Coaxial single-pinion sets with at least 17 teeth per gear, at most 300 on the ring, and half a module between planets.',
      'Set pinyon tunggal sesumbu dengan minimum 17 gigi per roda, maksimum 300 gigi cincin, dan celah setengah modul antarplanet.',
    ),
  },
  PLANET_TRAIN: {
    description: t(
      'Ratio of a compound planetary train for the engaged clutches and brakes.',
      'Rasio rangkaian planet majemuk untuk kopling dan rem yang aktif.',
    ),
    keywords: t('automatic powershift Simpson Ravigneaux epicyclic', 'transmisi otomatis matik planetari'),
    validity: t(
      'Up to 12 sets, numbered by their row. Enter a Ravigneaux as a single- and a double-pinion set with carriers and rings joined.',
      'Sampai 12 set, bernomor menurut barisnya. Ravigneaux ditulis sebagai satu set tunggal dan satu set ganda dengan pembawa dan cincin disambung.',
    ),
  },
};
