import { t } from '../text';

/** Labels in the tables that several functions spill. */
export const resultText = {
  teeth: t('Teeth', 'Jumlah gigi'),
  ratio: t('Ratio', 'Rasio'),
  pitchDia: t('Pitch diameter', 'Diameter jarak bagi'),
  tipDia: t('Tip diameter', 'Diameter kepala'),
  rootDia: t('Root diameter', 'Diameter kaki'),
  tangential: t('Tangential force', 'Gaya tangensial'),
  source: t('Source', 'Sumber'),
  confidence: t('Confidence', 'Tingkat kepastian'),
};
