// Reads the headings and the links of a Markdown file, and says where a link leads on the site.
import { posix } from 'node:path';
import MarkdownIt from 'markdown-it';

const parser = new MarkdownIt({ html: true });

export const isRelative = (link: string): boolean => !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(link);
export const isPicture = (path: string): boolean => /\.(svg|png|jpe?g|gif|webp)$/i.test(path);

export const linksOfHtml = (html: string): string[] =>
  [...html.matchAll(/<[a-z][^<>]*?\s(?:href|src|srcset)="([^"]*)"/g)].map(([, link = '']) => link).filter(isRelative);

export function headingsOf(markdown: string): string[] {
  const tokens = parser.parse(markdown, {});
  return tokens
    .filter((_, at) => tokens[at - 1]?.type === 'heading_open')
    .map(({ children }) => (children ?? []).map(({ content }) => content).join(''));
}

/** Its relative links and pictures, as they are written. */
export const linksOf = (markdown: string): string[] => linksOfHtml(parser.render(markdown));

/** What a link in the file `from` leads to. */
export function targetOf(from: string, link: string): { path: string; anchor: string } {
  const [path = '', anchor = ''] = link
    .replace(/\?[^#]*/, '')
    .split('#')
    .map(decodeURIComponent);
  return { path: path ? posix.join(posix.dirname(from), path).replace(/\/$/, '') : from, anchor };
}

/** The site has the repository's layout, so this turns a path, or a relative link, into the site's. */
export function onSite(link: string): string {
  return link.replace(/^[^#]+/, (path) =>
    isPicture(path) ? path : `${path.replace(/(^|\/)README\.md$/, '$1index').replace(/\.md$|\/$/, '')}.html`,
  );
}
