export default ({ mode }) => ({
  test: {
    include: [mode === 'e2e' ? '*.e2e.ts' : '*.test.ts'],
    // Installing on a cold cache is slow.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    // By default a missing API report would be written and pass, so a new entry point would go unreviewed.
    update: 'none',
  },
});
