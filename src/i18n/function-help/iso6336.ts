import { t } from '../text';

const nominal = t(
  'The 2006 edition, for full-depth teeth, without load factors. Stated for a contact ratio from 1 to 2 and a helix up to 30°.',
  'Edisi 2006, untuk gigi penuh, tanpa faktor beban. Berlaku untuk rasio kontak 1 sampai 2 dan sudut miring sampai 30°.',
);

export const isoHelp = {
  ISO6336_CONTACT: {
    description: t(
      'Nominal contact stress σH0 in MPa, steel on steel, by ISO 6336.',
      'Tegangan kontak nominal σH0 dalam MPa, baja dengan baja, menurut ISO 6336.',
    ),
    keywords: t('pitting Hertz flank surface', 'pitting Hertz permukaan gigi'),
    validity: nominal,
  },
  ISO6336_ROOT: {
    description: t(
      'Nominal root stress σF0 of gear 1 in MPa, by ISO 6336 method B.',
      'Tegangan kaki gigi nominal σF0 roda 1 dalam MPa, menurut ISO 6336 metode B.',
    ),
    keywords: t('tooth bending fillet', 'lentur gigi filet'),
    validity: nominal,
  },
  ISO6336_RATE: {
    description: t(
      'Every factor, stress and safety of a pair by ISO 6336 method B, as a table. It needs module, teeth1, teeth2, faceWidth, speed1, and torque1 or power.',
      'Semua faktor, tegangan, dan keamanan sepasang roda gigi menurut ISO 6336 metode B, sebagai tabel. Diperlukan module, teeth1, teeth2, faceWidth, speed1, dan torque1 atau power.',
    ),
    keywords: t('rating pitting root strength capacity', 'penilaian pitting kekuatan kaki gigi kapasitas'),
    validity: t(
      "The 2006 edition. Further names: helix, shift1, shift2, pressureAngle, lifeHours; material, hardness, modulus, contactLimit, rootLimit and meshesPerTurn, each also with 1 or 2 for one gear; reversed1, reversed2; and the settings of a design file, such as KA, KHbeta, Kv, accuracy and viscosity. A ring's root is rated by Lewis.",
      'Edisi 2006. Nama lainnya: helix, shift1, shift2, pressureAngle, lifeHours; material, hardness, modulus, contactLimit, rootLimit, dan meshesPerTurn, masing-masing juga dengan 1 atau 2 untuk satu roda; reversed1, reversed2; serta pengaturan berkas rancangan, seperti KA, KHbeta, Kv, accuracy, dan viscosity. Kaki gigi cincin dinilai menurut Lewis.',
    ),
  },
  GEAR_SIZE: {
    description: t(
      'The lightest spur pairs, then the lightest helical pairs, that pass ISO 6336, as a table.',
      'Pasangan roda gigi lurus, lalu miring, yang teringan dan aman menurut ISO 6336, sebagai tabel.',
    ),
    keywords: t('sizing search design choose optimize', 'ukuran cari rancang pilih optimasi'),
    validity: t(
      'Within 2 % of the ratio, hunting teeth preferred; grade 7, KA 1, KHβ 1.25, SH 1 and SF 1.4. Put any service factor into the power.',
      'Dalam 2 % dari rasio, diutamakan jumlah gigi tanpa faktor persekutuan; kelas 7, KA 1, KHβ 1,25, SH 1, dan SF 1,4. Masukkan faktor koreksi ke dalam daya.',
    ),
  },
};
