// Run by .ci/checks/command.sh, since each command loads TensorFlow anew.
import assert from 'node:assert/strict';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, describe, it } from 'node:test';
import { pathToFileURL } from 'node:url';
import { openModel } from 'tensorhelm/runtime';
import { launchChromium } from '../../scripts/shipping/browser.js';
import { root } from '../helpers/processes.js';
import { randomNumbers } from '../helpers/values.js';
import { folder, parseCsv, saveCsv, tensorhelm } from './helpers.js';

const browser = await launchChromium();
after(() => browser.close());

const fixture = (name) => join(root, 'test/fixtures/hub', name);
const read = (...parts) => readFileSync(join(folder, ...parts), 'utf8');
const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;
const near = (a, b, within) => assert.ok(Math.abs(a - b) <= within, `${a} and ${b}`);
const figure = (output, name) => new RegExp(`${name} +(\\S+) +(\\S+)`).exec(output).slice(1).map(Number);

async function succeeds(args, options?) {
  const result = await tensorhelm(args, options);
  assert.equal(result.exitCode, 0, result.stderr);
  return result;
}

/** The page, once it is seen to need no other file and to hold no element of the data's. */
async function openReport(directory) {
  const [page, requests] = [await browser.newPage(), []];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(join(folder, directory, 'report.html')).href);
  assert.equal(requests.filter((url) => !url.startsWith('data:')).length, 1);
  assert.equal(await page.locator('script, a, i, link').count(), 0);
  assert.doesNotMatch(await page.content(), /NaN|undefined|Infinity/);
  return page;
}

describe('tensorhelm train', { concurrency: 2 }, () => {
  it('classifies a table, resumes after Ctrl-C, and predicts alike from an export', async () => {
    const [noise, plan, left] = [randomNumbers(600, 1), '<i>plan</i>', '=left"><script>alert(1)</script>'];
    const rows = Array.from({ length: 300 }, (_, id) => ({
      id,
      months: Math.round(30 + 30 * noise[id]),
      [plan]: ['@basic', '</td><i>plus'][id % 2],
      churn: noise[id] + 0.4 * noise[300 + id] < 0 ? left : 'stayed',
    }));
    saveCsv('customers.csv', rows);
    const train = ['train', 'customers.csv', '--label', 'churn', '--out', 'churn', '--epochs', '5'];
    const first = tensorhelm(train);
    for await (const line of first.iterable({ from: 'stderr' }))
      if (line.startsWith('Training (2)')) first.kill('SIGINT');
    assert.equal((await first).signal, 'SIGINT');
    const { stdout, stderr } = await succeeds(train);
    assert.match(stderr, /Resuming .* after epoch [1-4]/);
    assert.doesNotMatch(stderr, /Warning/);
    assert.match(stdout, /Task: classification.*240 rows to train on, and 60 held out.*id +ignored.*months +number/s);

    const held = parseCsv(read('churn', 'held-out.csv'));
    const [accuracy, baseline] = figure(stdout, 'Accuracy');
    near(accuracy, mean(held.map((row) => Number(row.prediction === row.churn))), 1e-4);
    assert.ok(accuracy > 0.75 && baseline < 0.6, stdout);

    const page = await openReport('churn');
    // An epoch that had taken all its steps before Ctrl-C has no training loss, so the validation's points are counted.
    assert.equal(await page.locator('#curves svg').last().locator('circle').count(), 5);
    const counts = (await page.locator('.matrix td').allTextContents()).map(Number);
    assert.deepEqual(
      [counts[0] + counts[3], counts[1] + counts[2]],
      [accuracy * 60, 60 - accuracy * 60].map(Math.round),
    );
    assert.deepEqual(await page.locator('#importance .value').allTextContents(), ['months', plan]);
    assert.equal(await page.locator('.matrix tbody th').first().getAttribute('title'), left);
    assert.equal(await page.locator('#calibration circle').count(), 6);
    const worst = await page.locator('#worst tbody tr').first().locator('td').allTextContents();
    const doubt = (row) => Math.abs(Number(row.churn === 'stayed') - row.probability_stayed);
    assert.equal(worst[0], `line ${Number(held.toSorted((a, b) => doubt(b) - doubt(a))[0].id) + 2}`);

    saveCsv(
      'new.csv',
      rows.map(({ churn: _, ...row }) => ({ '=note': '=1+1', change: -2.5, ...row })),
    );
    const direct = parseCsv((await succeeds(['predict', 'churn', 'new.csv'])).stdout);
    await succeeds(['export', 'churn', '--out', 'shipped']);
    await succeeds(['predict', 'shipped', 'new.csv', '--out', 'out.csv'], { extendEnv: false, env: { PATH: '' } });
    const [shipped, results] = [
      parseCsv(read('out.csv')),
      await (await openModel(join(folder, 'shipped'))).predict(rows),
    ];
    assert.deepEqual(Object.values(shipped[0]).slice(0, 5), ["'=1+1", '-2.5', '0', `${rows[0].months}`, "'@basic"]);
    assert.deepEqual(Object.keys(shipped[0]).slice(5), [
      'prediction',
      'probability',
      `probability_${left}`,
      'probability_stayed',
    ]);
    for (const [id, { probabilities, classes }] of results.entries()) {
      for (const { probability_stayed } of [direct[id], shipped[id]]) near(probability_stayed, probabilities[1], 1e-4);
      assert.equal(shipped[id].prediction, classes === left ? `'${left}` : classes);
    }
    for (const row of held) near(row.probability_stayed, direct[row.id].probability_stayed, 1e-5);

    saveCsv('lacking.csv', [{ id: 1, months: 3 }]);
    assert.match((await tensorhelm(['predict', 'shipped', 'lacking.csv'])).stderr, /lacks "<i>plan<\/i>"/);
    assert.match((await tensorhelm([...train, '--ignore', 'id'])).stderr, /--ignore was different.*--overwrite/);
  });

  it('regresses on JSON Lines, and warns of a column that gives the label away', async () => {
    const sizes = [...randomNumbers(200, 2)];
    const rows = sizes.map((size, at) => ({ size, price: 100 * size + 80 * sizes.at(at - 1) }));
    const lines = rows.map((row, at) =>
      JSON.stringify({ ...row, tax: row.price / 5, ...(at === 0 && { price: null }) }),
    );
    writeFileSync(join(folder, 'flats.jsonl'), lines.join('\n'));
    const { stdout, stderr } = await succeeds(['train', 'flats.jsonl', '-l', 'price', '-o', 'flats', '--epochs', '2']);
    assert.match(stdout, /Task: regression/);
    assert.deepEqual(stderr.match(/"\w+" gives the label away|no label, \d+/g), [
      'no label, 1',
      '"tax" gives the label away',
    ]);
    const held = parseCsv(read('flats', 'held-out.csv'));
    const [rmse, baseline] = figure(stdout, 'RMSE');
    near(rmse, Math.sqrt(mean(held.map((row) => (row.price - row.prediction) ** 2))), rmse / 1000);
    assert.ok(rmse < baseline / 4, stdout);
    const page = await openReport('flats');
    assert.equal(await page.locator('#errors circle').count(), held.length);
    assert.match(await page.locator('.warning').nth(1).textContent(), /"tax" gives the label away/);
  });

  it('classifies texts', async () => {
    const draws = randomNumbers(600, 3);
    const rows = Array.from({ length: 100 }, (_, id) => {
      const own = ['ab cb ca', 'xy zx yz'][id % 2].split(' ');
      const words = [...draws.subarray(6 * id, 6 * id + 6)].map((draw) => own[Math.floor((draw + 1) * 1.5)]);
      return { id, message: words.join(' '), kind: ['early', 'late'][id % 2] };
    });
    saveCsv('texts.csv', rows);
    const { stdout } = await succeeds([
      'train',
      'texts.csv',
      '-l',
      'kind',
      '-o',
      'texts',
      '--pretrained',
      fixture('bert'),
      '--epochs',
      '3',
    ]);
    assert.match(stdout, /Task: text classification/);
    assert.ok(figure(stdout, 'Accuracy')[0] >= 0.8, stdout);
    assert.match(await (await openReport('texts')).locator('#worst').textContent(), /(?:[a-z]{2} ){5}/);
  });

  it('classifies a folder of images', async () => {
    for (const [name, file] of Object.entries({ grey: 'grey.png', wide: 'wide.png' })) {
      mkdirSync(join(folder, 'photos', name), { recursive: true });
      // A byte after its end makes each file another, since copies would all stay on one side.
      for (let copy = 0; copy < 5; copy++) {
        writeFileSync(
          join(folder, 'photos', name, `${copy}.png`),
          Buffer.concat([readFileSync(fixture(file)), Buffer.of(copy)]),
        );
      }
    }
    const { stdout } = await succeeds([
      'train',
      'photos',
      '-o',
      'seen',
      '--pretrained',
      fixture('resnet'),
      '--epochs',
      '2',
    ]);
    assert.deepEqual(figure(stdout, 'Accuracy'), [1, 0.5]);
    const images = (await openReport('seen')).locator('#worst img');
    assert.deepEqual(await images.evaluateAll((all) => all.map((image) => image.naturalWidth)), [160, 160]);
    const predicted = parseCsv((await succeeds(['predict', 'seen', 'photos'])).stdout);
    assert.equal(predicted.filter(({ file, prediction }) => file.includes(prediction)).length, 10);
  });
});
