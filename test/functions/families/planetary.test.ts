import { call, errorWith, near, rowOf, within } from '../calls';

describe('ZF 8HP70', () => {
  const sets = [
    [48, 96],
    [48, 96],
    [69, 111],
    [23, 85],
  ];
  const elements = [
    ['', 'input', 'C2'],
    ['', 'output', 'C4'],
    ['', 'S1', 'S2'],
    ['', 'C1', 'R4'],
    ['', 'R2', 'S3'],
    ['', 'R3', 'S4'],
    ['A', 'S1', 'case'],
    ['B', 'R1', 'case'],
    ['C', 'input', 'S4'],
    ['D', 'C3', 'C4'],
    ['E', 'S3', 'R3'],
  ];
  const ratio = (engaged) => call('PLANET_TRAIN', sets, elements, engaged);

  test.each(
    Object.entries({
      ABC: 4.6957,
      ABE: 3.1304,
      BCE: 2.1039,
      BDE: 1.6667,
      BCD: 1.2845,
      CDE: 1,
      ACD: 0.8392,
      ADE: 0.6667,
      ABD: -3.2968,
    }),
  )('%s gives the published %d', (engaged, published) =>
    expect(ratio(engaged)).toEqual(within(published, 5e-5)),
  );

  test.each([['a b c'], ['A, B; C'], ['A+B+C'], [[['A', 0, 'B', null, 'c']]], [[['AB'], [''], ['C']]]])(
    'engaged may be written %j',
    (engaged) => expect(ratio(engaged)).toEqual(near(4.6957)),
  );

  test('a selection that does not drive says why', () => {
    expect(ratio('AB')).toEqual(errorWith('#VALUE!', 'engaged (A, B)', 'runs free'));
    expect(ratio(0)).toEqual(errorWith('#VALUE!', 'engaged (nothing)', 'runs free'));
    expect(ratio('ABCE')).toEqual(errorWith('#VALUE!', 'engaged (A, B, C, E)', 'train is locked'));
    expect(ratio('ABX')).toEqual(errorWith('#VALUE!', 'engaged', 'ABX', 'A, B, C, D, E'));
  });

  test('blank cells may arrive as 0, with blank rows between and after', () => {
    const spaced = [...elements.slice(0, 6), [0], ...elements.slice(6), [0], [0]];
    const desktop = spaced.map(([name, a = 0, b = 0]) => [name || 0, a, b, 0]);
    expect(call('PLANET_TRAIN', [...sets.map((set) => [...set, 0]), [0, 0, 0]], desktop, 'BCD')).toEqual(
      near(1.2845),
    );
  });
});

describe('Ford AOD Ravigneaux, in Indonesian (ATRA bulletin 89-30)', () => {
  const sets = [
    [36, 72, 'tunggal'],
    [30, 72, 'ganda'],
  ];
  const elements = [
    ['', 'pembawa 1', 'pembawa 2'],
    ['', 'cincin 1', 'cincin 2', 'keluaran'],
    ['kopling maju', 'masukan', 'matahari 2'],
    ['kopling mundur', 'masukan', 'matahari 1'],
    ['langsung', 'masukan', 'pembawa 1'],
    ['rem 1', 'pembawa 1', 'rumah'],
    ['rem 2', 'matahari 1', 'rumah'],
  ];

  test.each([
    ['kopling maju, rem 1', 2.4],
    ['kopling maju, rem 2', 1.4667],
    ['kopling maju, langsung', 1],
    ['langsung, rem 2', 0.6667],
    ['kopling mundur, rem 1', -2],
  ])('%s gives %d', (engaged, published) =>
    expect(call('PLANET_TRAIN', sets, elements, engaged)).toEqual(within(published, 5e-5)),
  );

  test('two brakes without a clutch hold the output', () => {
    expect(call('PLANET_TRAIN', sets, elements, 'rem 1, rem 2')).toEqual(
      errorWith('#VALUE!', 'output is locked'),
    );
  });
});

test('Yamaha R15 V4: the published ratios', () => {
  const pairs = [
    [12, 34],
    [16, 30],
    [22, 30],
    [21, 24],
    [23, 22],
    [25, 21],
  ];
  expect(pairs.map((pair) => call('GEAR_RATIO', ...pair))).toEqual(
    [2.833, 1.875, 1.364, 1.143, 0.957, 0.84].map((ratio) => within(ratio, 5e-4)),
  );
});

const JOINS = [
  ['', 'input', 'sun'],
  ['', 'output', 'carrier'],
];

test.each([
  [[[30, 20]], JOINS, ['sets, row 1, column 2', '20', '30']],
  [
    [
      ['sun', 'ring'],
      [30, 78],
    ],
    JOINS,
    ['sets, row 1, column 1', 'sun', 'whole number'],
  ],
  [[[30, 78, 'triple']], JOINS, ['sets, row 1, column 3', 'triple', 'double']],
  [new Array(13).fill([30, 78]), JOINS, ['sets', '13 rows', '12']],
  [[[30, 78]], [...JOINS, ['B', 'ring 2', 'case']], ['elements, row 3, column 2', 'ring 2', '1 to 1']],
  [[[30, 78]], [...JOINS, ['B', 'ring']], ['elements, row 3', '"case"']],
  [[[30, 78]], [...JOINS, ['B', 'ring', 'case'], ['b', 'sun', 'case']], ['elements, row 4', 'already used']],
  [[[30, 78]], [JOINS[0]], ['elements', '"output"']],
])('a faulty layout is named: %#', (sets, elements, words) => {
  expect(call('PLANET_TRAIN', sets, elements, null)).toEqual(errorWith('#VALUE!', ...words));
});

test('PLANET_RATIO refuses the impossible', () => {
  expect(call('PLANET_RATIO', 78, 30)).toEqual(errorWith('#VALUE!', 'ringTeeth', '30', '78'));
  expect(call('PLANET_RATIO', 30, 78, 'sun', 'sun')).toEqual(errorWith('#VALUE!', 'input and held'));
});

test("a planet rolls on the ring as it does on the sun, and a double set's outer planet turns the other way", () => {
  const speeds = call('PLANET_SPEEDS', 30, 24, 78, 'sun', 900, 'ring', -200);
  expect(rowOf(speeds, 'npc') * 24).toEqual(near((-200 - rowOf(speeds, 'nc')) * 78, 1e-12));
  const double = call('PLANET_SPEEDS', 30, 18, 78, 'sun', 780, 'carrier', 0, 'double');
  expect(['nr', 'np', 'np2'].map((symbol) => rowOf(double, symbol))).toEqual(near([300, -1300, 1300]));
});

test('planets that touch fail the clearance', () => {
  expect(rowOf(call('PLANET_CHECK', 18, 42, 102, 5), 'clearance', 2)).toEqual([near(-8.7329), 'FAIL']);
});

describe('PLANET_TEETH', () => {
  test.each([
    [4.37, 3, 'Sun', 'Ring'],
    [3.2, 5, 'Sun', 'Ring'],
    [1.4, 4, 'Ring', 'Sun'],
    [-3, 3, 'Sun', 'Carrier'],
    [0.25, 3, 'Carrier', 'Ring'],
  ])('%d with %d planets: every set passes PLANET_CHECK, closest first', (target, planets, ...members) => {
    const [, ...rows] = call('PLANET_TEETH', target, planets);
    expect(rows).toHaveLength(10);
    for (const [sun, planet, ring, , , input, held] of rows) {
      expect([input, held]).toEqual(members);
      expect(call('PLANET_RATIO', sun, ring, input, held)).toEqual(near(target, 0.02));
      expect(call('PLANET_CHECK', sun, planet, ring, planets).map((row) => row[3])).toEqual([
        'OK',
        'OK',
        'OK',
      ]);
    }
    const deviations = rows.map((row) => Math.abs(row[4]));
    expect(deviations).toEqual([...deviations].sort((a, b) => a - b));
  });

  test('finds nothing where one set cannot do it', () => {
    expect(call('PLANET_TEETH', 20)).toEqual(errorWith('#N/A', 'ratio', 'two stages'));
  });
});
