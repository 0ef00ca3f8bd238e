import { convert, UNITS, unitsSpelled } from '../../../src/core/units/units';

// Factors as printed in NIST SP 811, to seven digits.
test.each([
  ['PS', 'W', 735.4988],
  ['hp', 'W', 745.6999],
  ['kgf', 'N', 9.80665],
  ['lbf', 'N', 4.448222],
  ['lbf·ft', 'N·m', 1.355818],
  ['lbf·in', 'N·m', 0.1129848],
  ['psi', 'Pa', 6894.757],
  ['kgf/cm²', 'kPa', 98.0665],
  ['lbf/in', 'N/mm', 0.1751268],
  ['mph', 'km/h', 1.609344],
  ['rpm', 'rad/s', 0.1047198],
  ['yd³', 'm³', 0.7645549],
  ['lb/yd³', 'kg/m³', 0.5932764],
  ['gpm', 'L/s', 0.0630902],
  ['ft/min', 'm/s', 0.00508],
])('1 %s in %s', (from, to, factor) => expect(convert(1, from, to) / factor).toBeCloseTo(1, 6));

test('temperatures have an offset', () => {
  expect([convert(212, '°F', '°C'), convert(-40, '°C', '°F')]).toEqual([100, -40]);
});

test.each([
  ['N.m', 'N·m'],
  ['n m', 'N·m'],
  ['N-m', 'N·m'],
  ['KG.M', 'kgf·m'],
  ['kg/mm^2', 'kgf/mm²'],
  ['N / mm²', 'MPa'],
  ['km per jam', 'km/h'],
  ['min⁻¹', 'rpm'],
  ['μm', 'µm'],
  ['º', '°'],
  ['PK', 'PS'],
])('%s is %s', (spelling, unit) => expect(unitsSpelled(spelling)).toContain(unit));

test('no spelling means two units of one kind', () => {
  for (const [name, { spellings, kind }] of Object.entries(UNITS)) {
    for (const spelling of [name, ...spellings]) {
      expect(new Set(unitsSpelled(spelling).filter((unit) => UNITS[unit].kind === kind))).toEqual(
        new Set([name]),
      );
    }
  }
});
