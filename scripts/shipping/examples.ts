// The two programs of examples/shipping.
import assert from 'node:assert/strict';
import { execa } from 'execa';
import type { Browser } from 'playwright-core';
import { launchChromium } from './browser.js';
import { away, type Deployment, withServer } from './project.js';

async function checkTableServer(): Promise<void> {
  await execa(process.execPath, ['--import', 'tsx', 'examples/shipping/train-table.ts', away('churn')]);
  const bare = { extendEnv: false, env: { PATH: '' } };
  await withServer(['examples/shipping/serve-table.mjs', away('churn'), '0'], bare, async (address) => {
    const post = (body: string): Promise<Response> => fetch(address, { method: 'POST', body });
    const rows = [
      { months: 3, plan: 'monthly', city: 'Ankara' },
      { months: 40, plan: 'yearly' },
    ];
    const results = (await (await post(JSON.stringify(rows))).json()) as { classes: string }[];
    assert.deepEqual(
      results.map(({ classes }) => classes),
      ['yes', 'no'],
    );
    for (const body of ['[{ "months": "many" }]', '[', '{}']) assert.equal((await post(body)).status, 400);
  });
  console.log('The table server answers with an empty PATH');
}

async function checkDrawing(browser: Browser): Promise<void> {
  const args = ['--import', 'tsx', 'examples/shipping/draw.ts', '--quick', '--port', '0', '--model-dir', away('draw')];
  await withServer(args, {}, async (address) => {
    const page = await browser.newPage();
    await page.goto(address);
    const strokes = {
      7: [
        [70, 60],
        [210, 60],
        [120, 230],
      ],
      1: [
        [150, 50],
        [135, 230],
      ],
    };
    for (const [digit, corners] of Object.entries(strokes)) {
      await page.getByText('Ready.').waitFor({ timeout: 120_000 });
      const { x, y } = (await page.locator('canvas').boundingBox()) as { x: number; y: number };
      for (const [index, [right = 0, down = 0]] of corners.entries()) {
        await page.mouse.move(x + right, y + down, { steps: 12 });
        if (index === 0) await page.mouse.down();
      }
      await page.mouse.up();
      assert.equal(await page.getByText('That is a').textContent(), `That is a ${digit}.`);
      await page.getByRole('button').click();
    }
  });
  console.log('The page reads the digits that are drawn on it');
}

export const examples: Deployment = async () => async () => {
  await checkTableServer();
  const browser = await launchChromium();
  await checkDrawing(browser).finally(() => browser.close());
};
