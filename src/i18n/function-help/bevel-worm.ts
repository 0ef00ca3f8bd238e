import { t } from '../text';

export const bevelWormHelp = {
  BEVEL_PITCHANGLE: {
    description: t(
      'Pitch cone angle of a bevel gear in degrees.',
      'Sudut kerucut jarak bagi roda gigi kerucut dalam derajat.',
    ),
    keywords: t('miter', 'payung konis'),
    validity: t('Above 90° the gear is internal.', 'Di atas 90° roda giginya adalah roda gigi dalam.'),
  },
  BEVEL_CONEDIST: {
    description: t(
      'Outer cone distance of a bevel pair in mm.',
      'Panjang sisi kerucut sepasang roda gigi kerucut dalam mm.',
    ),
    keywords: t('slant height', 'payung jarak kerucut'),
  },
  BEVEL_PAIR: {
    description: t(
      'Angles, diameters and virtual teeth of a bevel pair as a labeled table.',
      'Sudut, diameter, dan jumlah gigi ekuivalen sepasang roda gigi kerucut sebagai tabel berlabel.',
    ),
    keywords: t('geometry dimensions miter', 'geometri dimensi payung'),
    validity: t(
      'Straight teeth with an addendum of one module, without profile shift.',
      'Gigi lurus dengan tinggi kepala satu modul, tanpa pergeseran profil.',
    ),
  },
  BEVEL_WT: {
    description: t(
      'Tangential load in N that a bevel tooth can carry, by Lewis.',
      'Beban tangensial dalam N yang mampu dipikul gigi kerucut, menurut Lewis.',
    ),
    keywords: t('bending strength capacity', 'kekuatan lentur payung'),
    validity: t(
      '20° full-depth teeth and a face of at most a third of the cone distance. Compare it with the load transmitted at the outer pitch circle.',
      'Gigi penuh 20° dengan lebar sisi paling banyak sepertiga sisi kerucut. Bandingkan dengan beban yang diteruskan pada lingkaran jarak bagi luar.',
    ),
  },
  BEVEL_FORCES: {
    description: t(
      'Tangential, radial and axial force in N on a bevel gear at its mean radius, in one row.',
      'Gaya tangensial, radial, dan aksial dalam N pada jari-jari rata-rata roda gigi kerucut, dalam satu baris.',
    ),
    keywords: t('thrust load', 'beban dorong payung'),
    validity: t(
      'Straight teeth. The torque is that of this gear.',
      'Gigi lurus. Torsinya adalah torsi roda ini.',
    ),
  },
  WORM_PAIR: {
    description: t(
      'Geometry, efficiency and self-locking of a worm and its wheel as a labeled table.',
      'Geometri, efisiensi, dan penguncian sendiri cacing dan rodanya sebagai tabel berlabel.',
    ),
    keywords: t('lead angle dimensions', 'roda gigi cacing sudut kisar dimensi'),
    validity: t(
      'Shafts at 90° and a normal pressure angle of 20°. Vibration can release a self-locking worm, so it is no brake.',
      'Poros bersudut 90° dan sudut tekan normal 20°. Getaran dapat melepas cacing yang mengunci sendiri, jadi jangan dijadikan rem.',
    ),
  },
};
