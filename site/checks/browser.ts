// Opens the built site in Chromium. With a folder as its argument, it also saves screenshots there.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Page } from 'playwright-core';
import { globSync } from 'tinyglobby';
import { launchChromium } from '../../scripts/shipping/browser.js';
import { output } from '../sources.js';
import { report } from './report.js';

const screens = { phone: { width: 360, height: 740 }, desktop: { width: 1400, height: 900 } };
/** A query, and a page that must be among its first results. */
const searches = {
  fromCsv: 'Dataset.html#fromcsv',
  'tf.layers.lstm': 'tf.layers.html#lstm',
  openModel: 'openModel.html',
  checkpoints: 'docs/guides/checkpoints.html',
  NOT_SET_UP: 'docs/troubleshooting.html',
};
const apiPages = [
  'api/modules/tensorhelm.html',
  'api/modules/tensorhelm.tf.layers.html',
  'api/classes/tensorhelm.Estimator.html',
  'api/interfaces/tensorhelm.FitOptions.html',
  'api/functions/tensorhelm.loadModel.html',
];
const [screenshots] = process.argv.slice(2);
const faults: string[] = [];

async function open(page: Page, path: string): Promise<void> {
  await page.goto(pathToFileURL(join(output, path)).href);
  // The theme hides a page until its scripts have run, and a hidden page has nothing to measure.
  await page.locator('.col-content').waitFor();
}

async function shoot(page: Page, name: string): Promise<void> {
  if (screenshots) await page.screenshot({ path: join(screenshots, `${name.replaceAll('/', '-')}.png`) });
}

async function checkSearch(page: Page, screen: string): Promise<void> {
  await open(page, 'index.html');
  await page.waitForFunction('window.searchData');
  await page.click('#tsd-search-trigger');
  for (const [query, wanted] of Object.entries(searches)) {
    await page.fill('#tsd-search-input', query);
    const result = page.locator(`#tsd-search-results li:nth-child(-n + 5) a[href$="${wanted}"]`).first();
    await result.waitFor().catch(() => faults.push(`On a ${screen}, a search for "${query}" does not find ${wanted}.`));
    await shoot(page, `${screen}-search-${query}`);
  }
}

/** The theme clips what is too wide, so each element is measured. Code and tables may scroll in a box of their own. */
function firstOverflow(): string | undefined {
  const width = document.documentElement.clientWidth;
  if (document.documentElement.scrollWidth > width) return 'the page';
  const elements = Array.from(document.querySelectorAll('.col-content *:not(:is(pre, table, .tsd-signature) *)'));
  return elements.find((element) => element.getBoundingClientRect().right > width + 1)?.outerHTML.slice(0, 120);
}

const browser = await launchChromium();
try {
  const manual = globSync(['*.html', 'docs/**/*.html', 'examples/mnist.ts.html'], { cwd: output });
  for (const [screen, viewport] of Object.entries(screens)) {
    const page = await browser.newPage({ viewport });
    page.setDefaultTimeout(20_000);
    page.on('pageerror', (error) => faults.push(`${page.url()}: ${error.message}`));
    await checkSearch(page, screen);
    for (const path of [...(screen === 'phone' ? manual : ['index.html', 'docs/performance.html']), ...apiPages]) {
      await open(page, path);
      const overflow = await page.evaluate(firstOverflow);
      if (overflow) faults.push(`${path} is wider than a ${screen}: ${overflow}`);
      await shoot(page, `${screen}-${path}`);
    }
    await page.close();
  }
} finally {
  await browser.close();
}
report(faults, 'The search finds pages and names, and no page is wider than a phone.');
