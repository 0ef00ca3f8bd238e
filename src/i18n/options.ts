// Choices that cell functions and design fields share.
import type { ToothSystem } from '../core/gears/tooth-system';
import type { Option } from '../core/input/spec';
import { t } from './text';

export const TOOTH_SYSTEMS: readonly Option<ToothSystem>[] = [
  {
    value: 'full',
    label: t('full depth', 'penuh'),
    aliases: ['20', 'kedalaman penuh', 'standard', 'standar'],
  },
  { value: 'stub', label: t('stub', 'pendek'), aliases: ['gigi pendek'] },
  { value: '14.5', label: t('14.5°', '14,5°'), aliases: ['14½', '14 1/2'] },
];
