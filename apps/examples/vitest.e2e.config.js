export default { test: { include: ['src/**/*.e2e.ts'], testTimeout: 60_000 } };
