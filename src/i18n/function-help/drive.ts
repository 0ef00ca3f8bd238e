import { t } from '../text';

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
