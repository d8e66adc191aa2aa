export default {
  test: {
    setupFiles: ['test/setup.ts'],
    testTimeout: 60_000,
    execArgv: ['--expose-gc'],
    typecheck: { enabled: true, tsconfig: 'test/tsconfig.json' },
  },
};
