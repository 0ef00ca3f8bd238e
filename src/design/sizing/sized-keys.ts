/** The keys of every value that sizing may change, and that a lock therefore matters on. */
export const SIZED_KEYS: ReadonlySet<string> = new Set([
  ...[
    'module',
    'modulePlane',
    'faceWidth',
    'helixAngle',
    'driverTeeth',
    'drivenTeeth',
    'driverShift',
    'drivenShift',
  ],
  ...['solveShift', 'idler', 'idlerTeeth', 'centerDistance'],
  ...[
    'sunTeeth',
    'planetTeeth',
    'outerPlanetTeeth',
    'ringTeeth',
    'sunShift',
    'planetShift',
    'outerPlanetShift',
    'ringShift',
  ],
  ...['position', 'drivenPosition', 'span', 'gap', 'endGap', 'overhang'],
  ...['diameter', 'hubLength', 'designation', 'bearing', 'dynamicRating', 'staticRating', 'bearingRating'],
  ...['size', 'stopper', 'discs', 'bolts', 'boltSize', 'housingArea'],
]);
