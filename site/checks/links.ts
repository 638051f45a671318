// Follows every relative link and anchor: of the Markdown files as they stand in the repository, and of the built site.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { execa } from 'execa';
import Slugger from 'github-slugger';
import { globSync } from 'tinyglobby';
import { headingsOf, linksOf, linksOfHtml, targetOf } from '../markdown.js';
import { output, root } from '../sources.js';
import { report } from './report.js';

type Reader = (text: string) => { links: string[]; anchors: string[] };

const idsOf = (html: string): string[] => [...html.matchAll(/\s(?:id|name)="([^"]*)"/g)].map(([, id = '']) => id);
const readHtml: Reader = (text) => ({ links: linksOfHtml(text), anchors: idsOf(text) });
const readMarkdown: Reader = (text) => {
  const slugger = new Slugger();
  return { links: linksOf(text), anchors: [...headingsOf(text).map((title) => slugger.slug(title)), ...idsOf(text)] };
};

function brokenLinks(folder: string, paths: readonly string[], read: Reader): string[] {
  const files = new Map(
    paths.map((path) => {
      const { links, anchors } = read(readFileSync(join(folder, path), 'utf8'));
      return [path, { links: new Set(links), anchors: new Set(anchors) }];
    }),
  );
  return [...files].flatMap(([from, { links }]) =>
    [...links].flatMap((link) => {
      const { path, anchor } = targetOf(from, link);
      const target = files.get(path);
      if (!target) return existsSync(join(folder, path)) ? [] : `${from}: ${link} leads to no file.`;
      return !anchor || target.anchors.has(anchor) ? [] : `${from}: ${link} leads to no heading.`;
    }),
  );
}

const listed = await execa('git', ['ls-files', '--cached', '--others', '--exclude-standard', '*.md'], {
  cwd: root,
  lines: true,
});
const markdown = listed.stdout.filter((path) => !path.includes('fixtures/') && existsSync(join(root, path)));
const html = globSync('**/*.html', { cwd: output });
if (html.length === 0) throw new Error('There is no site to check. Run: npm run site');
report(
  [...brokenLinks(root, markdown, readMarkdown), ...brokenLinks(output, html, readHtml)],
  `The links of ${markdown.length} Markdown files and ${html.length} pages hold.`,
);
