import { expect, test, vi } from 'vitest';

const loaded = vi.hoisted(() => vi.fn(() => ({})));
vi.mock('robust-predicates', loaded);

test('only the geometry entry loads robust-predicates', async () => {
  await import('../index.js');
  expect(loaded).not.toHaveBeenCalled();
  await import('./index.js');
  expect(loaded).toHaveBeenCalled();
});
