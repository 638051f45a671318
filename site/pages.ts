// Finds the manual's pages, and makes one for each file or folder that they link to.
import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, posix } from 'node:path';
import { globSync } from 'tinyglobby';
import { headingsOf, isPicture, linksOf, targetOf } from './markdown.js';
import { root } from './sources.js';

export interface Page {
  /** In the repository. */
  path: string;
  title: string;
  markdown: string;
  children?: Page[];
}

const sections = {
  'docs/tutorials': 'Tutorials',
  'docs/guides': 'Guides',
  'docs/reference': 'Reference',
  'docs/internals': 'Internals',
};
const languages: Record<string, string> = { '.ts': 'ts', '.mjs': 'js', '.py': 'python', '.sh': 'sh', '.html': 'html' };

const collator = new Intl.Collator('en', { numeric: true });
const find = (pattern: string): string[] => globSync(pattern, { cwd: root }).sort(collator.compare);
const read = (path: string): string => readFileSync(join(root, path), 'utf8');

function filePage(path: string): Page {
  const text = read(path);
  if (path.endsWith('.md')) return { path, title: headingsOf(text)[0] ?? path, markdown: text };
  const fence = '`'.repeat(8);
  const code = `${fence}${languages[posix.extname(path)] ?? 'text'}\n${text.trimEnd()}\n${fence}`;
  return { path, title: path.replace(/^examples\//, ''), markdown: `# ${path}\n\n${code}\n` };
}

function listPage(path: string, title: string, pages: readonly Page[]): Page {
  const link = (page: Page): string => `- [${page.title}](<${posix.relative(posix.dirname(path), page.path)}>)\n`;
  return { path, title, markdown: `# ${title}\n\n${pages.map(link).join('')}` };
}

const section = (path: string, title: string, children: Page[]): Page[] =>
  children.length > 0 ? [{ ...listPage(path, title, children), children }] : [];

/** Tutorials are read in the order of their files' names. The others are looked up by title. */
function pagesIn(folder: string): Page[] {
  const pages = find(`${folder}/*.md`).map(filePage);
  return folder === 'docs/tutorials' ? pages : pages.sort((a, b) => collator.compare(a.title, b.title));
}

const sourcesIn = (folder: string): Page[] =>
  find(`${folder}/**/*{${Object.keys(languages)}}`)
    .filter((path) => !path.includes('node_modules/'))
    .map(filePage);

export function findPages(): { home: Page; pages: Page[]; pictures: string[] } {
  const home = filePage('README.md');
  const pages = [
    ...Object.entries(sections).flatMap(([path, title]) => section(path, title, pagesIn(path))),
    ...section('examples', 'Examples', sourcesIn('examples')),
    ...['docs/*.md', 'CONTRIBUTING.md', 'CHANGELOG.md'].flatMap(find).map(filePage),
  ];
  const listed = [home, ...pages.flatMap((page) => [page, ...(page.children ?? [])])];
  const all = new Map(listed.map((page) => [page.path, page]));
  const pictures = new Set<string>();
  // The loop also goes through the pages that it adds.
  for (const page of all.values()) {
    for (const { path } of linksOf(page.markdown).map((link) => targetOf(page.path, link))) {
      if (all.has(path) || path.startsWith('.') || !existsSync(join(root, path))) continue;
      if (isPicture(path)) pictures.add(path);
      else if (statSync(join(root, path)).isDirectory()) all.set(path, listPage(path, `${path}/`, sourcesIn(path)));
      else all.set(path, filePage(path));
    }
  }
  const linked = section('files', 'Other files', [...all.values()].slice(listed.length));
  return { home, pages: [...pages, ...linked], pictures: [...pictures] };
}
