import { call, errorWith, near, rowOf } from '../calls';

describe('BEARING_DATA', () => {
  test.each([
    [6202, '6202'],
    ['6202 ZZ', '6202'],
    ['6202-2RS', '6202'],
    ['6202-2RSH/C3', '6202'],
    ['6202DDU', '6202'],
    ['SKF 6205-2Z', '6205'],
    ['6205LLU', '6205'],
    ['nu 205 ecp', 'NU205'],
    ['7205 BEP', '7205'],
    ['HR30205J', '30205'],
    [32008, '32008'],
  ])('%j is a %s', (typed, name) => expect(rowOf(call('BEARING_DATA', typed), 'name')).toBe(name));

  test.each(['62022', '62202', '7205C', '7205 AC', '6202/16'])('%s is another bearing', (typed) => {
    expect(call('BEARING_DATA', typed)).toEqual(errorWith('#N/A', 'designation', typed, 'nearest'));
  });

  test('a miss suggests the nearest names', () => {
    expect(call('BEARING_DATA', 'N205')).toEqual(errorWith('#N/A', 'nearest', 'NU205'));
  });

  test('properties are in mm and N', () => {
    expect(
      ['bore', 'OUTER', 'lebar', 'c', 'C0', 'f0'].map((key) => call('BEARING_DATA', 6202, key)[0][0]),
    ).toEqual([15, 35, 11, 7650, 3750, 13.2]);
    expect(call('BEARING_DATA', 6408, 'outer')).toEqual([[110]]);
  });

  test('a property that the bearing lacks is not given as 0', () => {
    expect(call('BEARING_DATA', 6202, 'Y')).toEqual(errorWith('#N/A', '"Y"', '6202', '"f0"'));
    expect(call('BEARING_DATA', 6202, 'd')).toEqual(errorWith('#VALUE!', 'property', '"bore"', '"outer"'));
  });
});

describe('BEARING_SELECT', () => {
  test.each([
    ['deep groove', 'ball', 1000],
    ['angular', 'ball', 4000],
    ['silinder', 'roller', 0],
    ['tapered roller', 'roller', 2000],
  ])('%s: each lasts, smallest first', (type, kind, axial) => {
    const [, ...rows] = call('BEARING_SELECT', 33, 2500, axial, 900, 20000, type);
    expect(rows).toHaveLength(10);
    for (const [, bore, , , rating, load, hours] of rows) {
      expect(bore).toBeGreaterThanOrEqual(33);
      expect(hours).toBeGreaterThanOrEqual(20000);
      expect(load > 2500).toBe(axial > 0);
      expect(call('BEARING_LIFE', rating, load, 900, kind)).toEqual(near(hours, 1e-12));
    }
    expect(rows).toEqual([...rows].sort((a, b) => a[1] - b[1] || a[2] - b[2]));
  });

  test('a slow bearing must also carry its load at rest', () => {
    // The 6004 lasts, but its C0 is 5000 N.
    expect(call('BEARING_SELECT', 20, 6000, 0, 1, 100)[1][0]).toBe('6204');
  });

  test('says when nothing lasts, or the question is wrong', () => {
    expect(call('BEARING_SELECT', 20, 1e6, 0, 900, 20000)).toEqual(
      errorWith('#N/A', 'deep groove', '20000 h'),
    );
    expect(call('BEARING_SELECT', 20, 1000, 10, 900, 20000, 'cylindrical')).toEqual(
      errorWith('#VALUE!', 'axial'),
    );
    expect(call('BEARING_SELECT', 20, 0, 0, 900, 20000)).toEqual(errorWith('#VALUE!', 'radial and axial'));
  });
});

describe('MATERIAL_DATA', () => {
  test.each([
    ['SNC 3', 'tensile strength', 95 * 9.80665],
    ['snc3', 'kekerasan', 269],
    ['St50', 'fatigue', 260],
    ['st 50-2', 'kekuatan tarik', 500],
    ['15 CrNi 6', 'allowableStress', 44 * 9.80665],
    ['besi cor kelabu', 'surfaceLimit', 630],
  ])('%s, %s', (name, property, expected) =>
    expect(call('MATERIAL_DATA', name, property)).toEqual(near([[expected]], 1e-9)),
  );

  test('the full table gives source and confidence of each value', () => {
    expect(call('MATERIAL_DATA', 'S45C')).toContainEqual([
      'Hardness',
      'hardness',
      167,
      'HB',
      'Sularso & Suga',
      'typical value, check against your data',
    ]);
  });

  test('misses are #N/A', () => {
    expect(call('MATERIAL_DATA', 'S54C')).toEqual(errorWith('#N/A', 'name', 'S54C', 'S55C'));
    expect(call('MATERIAL_DATA', 'delta metal', 'hardness')).toEqual(
      errorWith('#N/A', 'hardness', 'delta metal'),
    );
  });
});

test('keys and shaft diameters stop where their tables do', () => {
  expect([30, 30.1].map((size) => rowOf(call('KEY_SIZE', size), 'b'))).toEqual([8, 10]);
  expect(call('KEY_SIZE', 131)).toEqual(errorWith('#N/A', 'shaftDia', '6 to 130'));
  expect(call('KEY_LENGTH', 1, 5, 40, 80)).toEqual(errorWith('#N/A', 'shaftDia', '6 to 130'));
  expect(call('SHAFT_STDDIA', 631)).toEqual(errorWith('#N/A', 'minimum', '630'));
});

test('chains and bolts answer to their usual names', () => {
  // Equal sprockets 40 pitches apart take exactly 2 × 40 + 20 links.
  for (const chain of [40, 'ANSI 40', 'no. 40', 'RS40', 428, '428h'])
    expect(call('CHAIN_LINKS', chain, 20, 20, 508)).toBe(100);
  expect(call('CHAIN_LINKS', 428, 20, 20, 509)).toBe(102);
  expect(call('CHAIN_LINKS', 428, 15, 37, 100)).toEqual(errorWith('#VALUE!', 'centerDistance', 'overlap'));
  expect(call('CHAIN_LINKS', 999, 15, 37, 500)).toEqual(errorWith('#N/A', 'chain', '428'));
  for (const size of [12, 'm12', 'M12 x 1,75'])
    expect(call('BOLT_SHEAR', 3203.8, 280, 12, size)).toEqual(near(47.5486));
  expect(call('BOLT_SHEAR', 100, 280, 12, 'M13')).toEqual(errorWith('#N/A', 'size', 'M12'));
});

test.each([
  ['P205/55ZR16 91V', 631.9],
  ['80/90-17 M/C', 575.8],
  ['175 / 65 r 14', 583.1],
  ['2,75 - 18', 596.9],
  ['31x10.5R15', 787.4],
  ['295/80R22.5', 1043.5],
  ['23.5-25', 1649.73],
  ['35/65R33', 1993.9],
])('TIRE_DIA(%s)', (size, expected) => expect(call('TIRE_DIA', size)).toEqual(near(expected)));

test.each(['big', '17', '140/70', '140/700-17', '140/70-170'])('TIRE_DIA(%s) is refused', (size) => {
  expect(call('TIRE_DIA', size)).toEqual(errorWith('#VALUE!', 'size', size));
});
