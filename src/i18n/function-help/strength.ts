import { t } from '../text';

export const strengthHelp = {
  LEWIS_FORM: {
    description: t('Lewis form factor y.', 'Faktor bentuk Lewis y.'),
    keywords: t('tooth bending', 'gigi lentur'),
    validity: t(
      "Without profile shift. Sularso's Y is about π y.",
      'Tanpa pergeseran profil. Y Sularso kira-kira π y.',
    ),
  },
  LEWIS_CV: {
    description: t(
      'Velocity factor Cv for the Lewis equation.',
      'Faktor kecepatan Cv untuk persamaan Lewis.',
    ),
    keywords: t('Barth dynamic', 'Barth dinamis'),
    validity: t(
      '"ordinary" and "careful" hold to 12.5 m/s, "accurate" to 20 m/s. As the book prints it, "precision" gives less than "accurate" below 64 m/s.',
      '"biasa" dan "cermat" berlaku sampai 12,5 m/s, "teliti" sampai 20 m/s. Sesuai cetakan buku, "presisi" memberi nilai lebih kecil daripada "teliti" di bawah 64 m/s.',
    ),
  },
  LEWIS_WT: {
    description: t(
      'Tangential load in N that a tooth can carry, by Lewis.',
      'Beban tangensial dalam N yang mampu dipikul gigi, menurut Lewis.',
    ),
    keywords: t('beam bending strength capacity', 'kekuatan lentur gigi kapasitas'),
    validity: t(
      'A capacity: compare it with the transmitted load from GEAR_FT. The velocity limits are those of LEWIS_CV.',
      'Ini kapasitas: bandingkan dengan beban yang diteruskan dari GEAR_FT. Batas kecepatannya sama dengan LEWIS_CV.',
    ),
  },
  LEWIS_WS: {
    description: t(
      'Static tooth load in N, at the endurance limit.',
      'Beban statis gigi dalam N, pada batas lelah.',
    ),
    keywords: t('beam endurance strength', 'kekuatan lentur ketahanan'),
    validity: t(
      'It should be at least 1.25 times BUCKINGHAM_WD under steady load, 1.35 under pulsating load and 1.5 under shock.',
      'Sebaiknya paling sedikit 1,25 kali BUCKINGHAM_WD pada beban tetap, 1,35 pada beban berdenyut, dan 1,5 pada beban kejut.',
    ),
  },
  BUCKINGHAM_C: {
    description: t('Deformation factor C in N/mm.', 'Faktor deformasi C dalam N/mm.'),
    keywords: t('dynamic tooth error', 'dinamis kesalahan gigi'),
  },
  BUCKINGHAM_WD: {
    description: t('Dynamic tooth load in N.', 'Beban dinamis gigi dalam N.'),
    keywords: t('increment impact', 'tambahan kejut'),
    validity: t(
      'Give the load that is transmitted, not the capacity from LEWIS_WT.',
      'Isikan beban yang diteruskan, bukan kapasitas dari LEWIS_WT.',
    ),
  },
  BUCKINGHAM_K: {
    description: t('Load-stress factor K in MPa.', 'Faktor tegangan beban K dalam MPa.'),
    keywords: t('wear material combination', 'keausan kombinasi bahan'),
  },
  BUCKINGHAM_WW: {
    description: t('Limiting tooth load for wear in N.', 'Beban batas keausan gigi dalam N.'),
    keywords: t('pitting surface', 'aus permukaan'),
    validity: t('It should exceed BUCKINGHAM_WD.', 'Sebaiknya lebih besar daripada BUCKINGHAM_WD.'),
  },
  SULARSO_FORM: {
    description: t('Tooth form factor Y.', 'Faktor bentuk gigi Y.'),
    keywords: t('bending table', 'lentur tabel'),
    validity: t(
      '20° full-depth teeth without shift, from 10 teeth. Below that, Y is taken in proportion to the teeth.',
      'Gigi penuh 20° tanpa pergeseran, mulai 10 gigi. Di bawah itu, Y dianggap sebanding dengan jumlah gigi.',
    ),
  },
  SULARSO_FV: {
    description: t('Dynamic factor fv.', 'Faktor dinamis fv.'),
    keywords: t('velocity factor', 'faktor kecepatan'),
    validity: t(
      'To 50 m/s. It jumps upward at 10 and 20 m/s, because faster gears are assumed to be better made.',
      'Sampai 50 m/s. Nilainya melompat naik pada 10 dan 20 m/s, karena roda gigi yang lebih cepat dianggap dibuat lebih teliti.',
    ),
  },
  SULARSO_BENDING: {
    description: t(
      'Allowable bending load in N per mm of face.',
      'Beban lentur yang diizinkan dalam N per mm lebar sisi.',
    ),
    keywords: t('tooth strength face width', 'kekuatan gigi'),
    validity: t(
      'The face needed is the tangential force over this. Check SULARSO_SURFACE too: it often governs.',
      'Lebar sisi yang diperlukan adalah gaya tangensial dibagi nilai ini. Periksa juga SULARSO_SURFACE, yang sering menentukan.',
    ),
  },
  SULARSO_SURFACE: {
    description: t(
      'Allowable surface load in N per mm of face.',
      'Beban permukaan yang diizinkan dalam N per mm lebar sisi.',
    ),
    keywords: t('tooth strength pitting wear face width', 'kekuatan gigi keausan kontak'),
    validity: t(
      'For endless full load, to 50 m/s. Gear 1 is the pinion.',
      'Untuk beban penuh terus-menerus, sampai 50 m/s. Roda 1 adalah pinyon.',
    ),
  },
  NIEMANN_KD: {
    description: t(
      'Surface fatigue strength kD in MPa, in service.',
      'Kekuatan lelah permukaan kD dalam MPa, pada kondisi kerja.',
    ),
    keywords: t('pitting rolling pressure', 'tekanan gelinding gigi'),
    validity: t('A rolling pressure, not a Hertzian stress.', 'Ini tekanan gelinding, bukan tegangan Hertz.'),
  },
  MATERIAL_DATA: {
    description: t(
      'One property of a gear or shaft material in MPa or HB, or all of them with their source.',
      'Satu sifat bahan roda gigi atau poros dalam MPa atau HB, atau semuanya beserta sumbernya.',
    ),
    keywords: t('steel tensile strength hardness table', 'baja kekuatan tarik kekerasan tabel material'),
    validity: t(
      'Of a range it gives the low end. Many values are typical ones: see the confidence in the full table.',
      'Dari suatu rentang diberikan batas bawahnya. Banyak nilai hanyalah nilai lazim: lihat tingkat kepastian di tabel lengkapnya.',
    ),
  },
};
