module.exports = {
  roots: ['<rootDir>/test', '<rootDir>/src'],
  testMatch: ['<rootDir>/test/**/*.test.ts?(x)'],
  // Many suites wait on Chromium or LibreOffice, so two workers pay even on two cores.
  maxWorkers: 2,
  workerIdleMemoryLimit: '1GB',
  testTimeout: 60_000,
  transform: {
    '\\.tsx?$': ['ts-jest', { tsconfig: { module: 'CommonJS', moduleResolution: 'Node', noEmit: false } }],
  },
};
