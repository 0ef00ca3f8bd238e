import { t } from '../text';

export const driveText = {
  title: t('Drive and units', 'Penggerak dan satuan'),
  value: t('The number to convert', 'Bilangan yang dikonversi'),
  from: t('Its unit, such as "PS" or "kg/mm2"', 'Satuan asalnya, misalnya "PS" atau "kg/mm2"'),
  to: t('The unit wanted, of the same kind', 'Satuan tujuan, yang sejenis'),
  unknownUnit: t(
    '{0}: got {1}; it must be a unit. The nearest are {2}.',
    '{0}: diisi {1}; seharusnya satuan. Yang terdekat: {2}.',
  ),
  otherKind: t(
    'to: got {0}; it must be a unit of the same kind as {1}: {2}.',
    'to: diisi {0}; seharusnya satuan yang sejenis dengan {1}: {2}.',
  ),
};

export const driveHelp = {
  DRIVE_TORQUE: {
    description: t('Torque in N·m from power and speed.', 'Torsi dalam N·m dari daya dan putaran.'),
    keywords: t('moment engine motor', 'momen puntir rencana mesin motor'),
    validity: t(
      'Exact; textbooks round the constant to 9.74e5 or 102.',
      'Eksak; buku teks membulatkan konstantanya menjadi 9,74e5 atau 102.',
    ),
  },
  DRIVE_POWER: {
    description: t('Power in kW from torque and speed.', 'Daya dalam kW dari torsi dan putaran.'),
    keywords: t('horsepower engine motor', 'tenaga kuda mesin motor'),
  },
  UNIT_CONVERT: {
    description: t(
      'Converts a number between two units of one kind.',
      'Mengonversi bilangan antara dua satuan yang sejenis.',
    ),
    keywords: t('conversion PS hp kgf inch', 'konversi ubah PS pk dk kgf inci'),
    validity: t(
      'PS, pk, dk and CV are 735.49875 W; hp is 745.69987 W. Beside a force, "kg" means kgf.',
      'PS, pk, dk, dan CV adalah 735,49875 W; hp adalah 745,69987 W. Terhadap gaya, "kg" berarti kgf.',
    ),
  },
};
