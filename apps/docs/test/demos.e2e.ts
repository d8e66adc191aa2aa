import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { visit } from './visit';

const status = (page: Page) => page.locator('.panel-bar > :first-child').innerText();
const column = (page: Page, n: number) =>
  page.locator(`tbody [aria-rowindex] td:nth-child(${n})`).allInnerTexts();

test('a pinned row holds its place through a sort, by keyboard, until it is unpinned', async () => {
  const page = await visit('docs/demos/live-table/', { reducedMotion: 'reduce' });
  await expect.poll(() => status(page)).toContain('100,000 rows');
  const before = await column(page, 2);
  const pin = page.getByRole('button', { name: `Pin ${before[3]}` });
  await pin.press('Enter');
  await page.getByRole('button', { name: 'City', exact: true }).press('Enter');

  await expect.poll(async () => (await column(page, 2))[0]).not.toBe(before[0]);
  const after = await column(page, 2);
  expect(after.splice(3, 1)).toEqual([before[3]]);
  expect(after).toEqual(after.toSorted(new Intl.Collator('en').compare));

  await pin.click();
  await expect.poll(() => column(page, 2)).not.toContain(before[3]);
});

test('the table stays sorted as it updates, and scrolls to its last row', async () => {
  const page = await visit('docs/demos/live-table/');
  await expect.poll(() => status(page)).toContain('100,000 rows');
  const before = await column(page, 5);
  await expect.poll(() => column(page, 5)).not.toEqual(before);
  const online = (await column(page, 5)).map((text) => Number(text.replaceAll(',', '')));
  expect(online).toEqual(online.toSorted((a, b) => b - a));

  await page.getByRole('group', { name: 'Cities' }).press('End');
  await expect.poll(async () => (await column(page, 1)).at(-1)).toBe('100,000');
});

test('the leaderboard shows the counts of the flights in its window', async () => {
  const page = await visit('docs/demos/leaderboard/', { reducedMotion: 'reduce' });
  const flights: [string, string][] = await (
    await fetch(new URL('../../../data/flights.json', page.url()))
  ).json();
  await page.getByLabel('Window').selectOption('200');
  await expect.poll(() => status(page)).toContain(flights[199][0]);
  const bars = await page
    .getByRole('list', { name: 'Busiest airports' })
    .getByRole('listitem')
    .allInnerTexts();
  expect(bars).toHaveLength(10);
  for (const [airport, count] of bars.map((text) => text.split(/\s+/))) {
    expect(flights.slice(0, 200).filter(([, origin]) => origin === airport)).toHaveLength(Number(count));
  }
});

test('the bunny is drawn with each edge once', async () => {
  const page = await visit('docs/demos/bunny/');
  await expect.poll(() => status(page)).toContain('11,022 edges in, 5,511 distinct');
  const drawing = await page.getByRole('img', { name: 'Wireframe' }).innerHTML();
  expect(drawing.match(/L/g)).toHaveLength(5_511);
});

test('the Game of Life steps', async () => {
  const page = await visit('docs/demos/life/', { reducedMotion: 'reduce' });
  await page.getByLabel('Pattern').selectOption('R-pentomino');
  await page.getByRole('button', { name: 'Step' }).click();
  await expect.poll(() => status(page)).toBe('Generation 1 has 6 cells');
});

test.each(['life', 'leaderboard'])('with reduced motion, %s waits for Play', async (demo) => {
  const page = await visit(`docs/demos/${demo}/`, { reducedMotion: 'reduce' });
  await expect.poll(() => status(page)).toMatch(/[1-9]/);
  const still = await status(page);
  await page.waitForTimeout(1000);
  expect(await status(page)).toBe(still);
  await page.getByRole('button', { name: 'Play' }).click();
  await expect.poll(() => status(page)).not.toBe(still);
});
