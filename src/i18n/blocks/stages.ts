// Helical, bevel, worm and rack blocks. Terms that the cell functions use too are in functions/bevel-worm.ts.
import { t } from '../text';

export const helicalText = {
  title: t('Helical teeth', 'Gigi miring'),
  transverseModule: t('Transverse module', 'Modul transversal'),
  axialPitch: t('Axial pitch', 'Jarak bagi aksial'),
  neededFace: t('Face needed for overlap', 'Lebar sisi perlu untuk tumpang tindih'),
  drivenHand: t('Hand of the driven gear', 'Arah miring gigi yang digerakkan'),
  handEquation: t('opposite to its mate; the same in a ring', 'lawan pasangannya; sama pada cincin'),
  overlap: t('Helical overlap', 'Tumpang tindih gigi miring'),
  overlapAdvice: t(
    'The teeth do not overlap, so they run much like spur teeth. Widen the face to {0}, or take a larger helix angle or a smaller module.',
    'Gigi tidak saling tumpang tindih, sehingga bekerja mirip gigi lurus. Perlebar sisi menjadi {0}, atau perbesar sudut miring atau perkecil modul.',
  ),
  doubleNote: t(
    'The face of double helical teeth is that of both helices, without the groove. Their thrusts cancel.',
    'Lebar sisi gigi miring ganda mencakup kedua belahan, tanpa alurnya. Gaya aksialnya saling meniadakan.',
  ),
  ringDrives: t(
    '{0}: the ring drives, but its rows call the pinion the driving gear (1) and the ring the driven one (2).',
    '{0}: cincin yang menggerakkan, tetapi pada baris-barisnya pinyon disebut penggerak (1) dan cincin yang digerakkan (2).',
  ),
};

export const bevelText = {
  title: t('Bevel gear geometry', 'Geometri roda gigi kerucut'),
  forcesTitle: t('Forces on bevel gears', 'Gaya pada roda gigi kerucut'),
  of: [t('{0}, driving', '{0} penggerak'), t('{0}, driven', '{0} yang digerakkan')],
  method: t('Lewis and Buckingham for bevel teeth', 'Lewis dan Buckingham untuk gigi kerucut'),
  length: t('Length along the axis', 'Panjang searah sumbu'),
  innerRoot: t('Inner root diameter', 'Diameter kaki ujung dalam'),
  taper: t('Bevel factor', 'Faktor kerucut'),
  outerTangential: t('Tangential force at the outer end', 'Gaya tangensial di ujung luar'),
  forcesNote: t(
    'Ft, Fr and Fa act at the middle of the face, and Fa points away from the apex. The teeth are rated for W and v at the outer end.',
    'Ft, Fr, dan Fa bekerja di tengah lebar sisi, dan Fa menjauhi puncak kerucut. Gigi dinilai dengan W dan v di ujung luar.',
  ),
  external: t(
    'Both pitch cone angles must be below 90°; take a smaller shaft angle, or teeth closer in number.',
    'Kedua sudut kerucut jarak bagi harus di bawah 90°; perkecil sudut poros, atau dekatkan jumlah giginya.',
  ),
  faceInCone: t(
    'The face of a bevel gear must be shorter than its cone distance.',
    'Lebar sisi roda gigi kerucut harus lebih pendek dari sisi kerucutnya.',
  ),
  face: t('Bevel face width', 'Lebar sisi roda gigi kerucut'),
  faceAdvice: t(
    'The face is {0} of the cone distance, and the limit is a third. Narrow it to {1}, or take a larger module or more teeth.',
    'Lebar sisinya {0} kali sisi kerucut, padahal batasnya sepertiga. Persempit menjadi {1}, atau pakai modul lebih besar atau gigi lebih banyak.',
  ),
  undercutAdvice: t(
    'The pinion is undercut, which weakens its root. Give it at least {0} teeth.',
    'Kaki pinyon terpotong sehingga melemah. Beri sedikitnya {0} gigi.',
  ),
};

export const wormText = {
  title: t('Worm gear geometry', 'Geometri roda gigi cacing'),
  runningTitle: t('Worm efficiency, forces and heat', 'Efisiensi, gaya, dan panas roda gigi cacing'),
  method: t(
    'oil temperature for worm gears (their tooth strength is not rated)',
    'suhu minyak untuk roda gigi cacing (kekuatan giginya tidak dinilai)',
  ),
  notRated: t(
    "The tooth strength of worm gears is not rated. Compare the wheel's torque with its maker's rating.",
    'Kekuatan gigi roda gigi cacing tidak dinilai. Bandingkan momen puntir rodanya dengan kapasitas dari pembuatnya.',
  ),
  diameterHint: t('Blank takes ten modules.', 'Jika kosong, dipakai sepuluh kali modul.'),
  frictionHint: t(
    'Blank follows the sliding velocity, for hardened steel on bronze.',
    'Jika kosong, mengikuti kecepatan luncur, untuk baja keras pada perunggu.',
  ),
  area: t('Outer area of the housing', 'Luas permukaan rumah'),
  areaHint: t('Blank follows from the center distance.', 'Jika kosong, dihitung dari jarak sumbu poros.'),
  heatTransfer: t('Heat transfer in W/(m²·K)', 'Perpindahan panas dalam W/(m²·K)'),
  heatTransferHint: t(
    'As a rule of thumb, 15 in still air and 30 with a fan.',
    'Kaidah praktis: 15 di udara diam dan 30 dengan kipas.',
  ),
  ambient: t('Air temperature', 'Suhu udara'),
  oilLimit: t('Oil temperature allowed', 'Suhu minyak izin'),
  wheelOutside: t('Outside diameter of the wheel', 'Diameter luar roda cacing'),
  threadLength: t('Length of thread in mesh', 'Panjang ulir yang berkait'),
  restAngle: t('Friction angle at rest', 'Sudut gesek saat diam'),
  airCooler: t(
    'The oil temperature allowed must be above that of the air.',
    'Suhu minyak izin harus di atas suhu udara.',
  ),
  lockedAtRest: t('Self-locking at rest', 'Mengunci sendiri saat diam'),
  lockedRunning: t('Self-locking while running', 'Mengunci sendiri saat berputar'),
  lockingNote: t(
    'Vibration can release a worm that locks at rest, so hold a raised load with a brake.',
    'Getaran dapat melepas cacing yang mengunci saat diam, jadi tahan beban terangkat dengan rem.',
  ),
  sliding: t('Sliding velocity', 'Kecepatan luncur'),
  frictionAngle: t('Friction angle', 'Sudut gesek'),
  wormTangential: t('Tangential on the worm, axial on the wheel', 'Tangensial pada cacing, aksial pada roda'),
  wheelTangential: t(
    'Axial on the worm, tangential on the wheel',
    'Aksial pada cacing, tangensial pada roda',
  ),
  inputPower: t('Power into the worm', 'Daya ke cacing'),
  loss: t('Power lost as heat', 'Daya yang menjadi panas'),
  oilTemperature: t('Oil temperature', 'Suhu minyak'),
  heatNote: t(
    'The heat is that of the mesh in continuous running, without the correction factor; bearings, seals and churning add to it.',
    'Panas ini berasal dari kaitan gigi pada operasi terus-menerus, tanpa faktor koreksi; bantalan, perapat, dan adukan minyak menambahnya.',
  ),
  heatAdvice: t(
    'The housing cannot shed the heat. Give it {0} with fins, add a fan, or raise the efficiency with more starts or a thinner worm.',
    'Rumah tidak mampu membuang panasnya. Perluas menjadi {0} dengan sirip, pasang kipas, atau naikkan efisiensi dengan menambah ulir atau menipiskan cacing.',
  ),
  hasCore: t(
    "A worm's pitch diameter must be more than 2.5 modules, or the thread leaves no core.",
    'Diameter jarak bagi cacing harus lebih dari 2,5 modul, agar ulirnya menyisakan inti.',
  ),
  drives: t(
    "A worm's lead angle plus friction angle must be less than 90°; take fewer starts or a thicker worm.",
    'Sudut kisar ditambah sudut gesek cacing harus kurang dari 90°; kurangi ulir atau pertebal cacing.',
  ),
};

export const rackText = {
  title: t('Rack and pinion', 'Batang gigi dan pinyon'),
  method: t('Lewis and Buckingham for racks', 'Lewis dan Buckingham untuk batang gigi'),
  forcesTitle: t('Forces on racks', 'Gaya pada batang gigi'),
  travel: t('Travel in one turn', 'Langkah per putaran'),
  velocity: t('Velocity of the rack', 'Kecepatan batang gigi'),
  force: t('Force of the rack', 'Gaya batang gigi'),
  note: t(
    'A rack is rated as a gear of {0} teeth, for load in one direction.',
    'Batang gigi dinilai sebagai roda gigi bergigi {0}, untuk beban satu arah.',
  ),
};
