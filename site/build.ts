// Builds the site into site/dist: the manual, and an API reference from the source.
import { cpSync } from 'node:fs';
import { join, relative } from 'node:path';
import type MarkdownIt from 'markdown-it';
import {
  Application,
  Converter,
  DocumentReflection,
  IndexEvent,
  type ProjectReflection,
  TSConfigReader,
} from 'typedoc';
import { isRelative, onSite } from './markdown.js';
import { findPages, type Page } from './pages.js';
import { prepareSearch } from './search.js';
import { entryPoints, output, root } from './sources.js';
import { groupOpsAsFunctions, SiteRouter, SiteTheme } from './theme.js';

function rewriteLinks(parser: MarkdownIt): void {
  parser.core.ruler.push('links on the site', ({ tokens }) => {
    for (const token of tokens.flatMap(({ children }) => children ?? [])) {
      const link = token.attrGet('href');
      // TypeDoc's own links lead to its pages already.
      const isOwn = link && /(^|\/)tensorhelm[^/]*\.html/.test(link);
      if (link && isRelative(link) && !isOwn) token.attrSet('href', onSite(link));
    }
  });
}

function addPages(project: ProjectReflection, parent: ProjectReflection | DocumentReflection, pages: Page[]): void {
  for (const { path, title, markdown, children = [] } of pages) {
    const document = new DocumentReflection(title, parent, [{ kind: 'text', text: markdown }], { path });
    project.registerReflection(document, undefined, undefined);
    parent.addChild(document);
    addPages(project, document, children);
  }
}

const app = await Application.bootstrap(
  {
    name: 'tensorhelm',
    entryPoints: Object.values(entryPoints).map((file) => file.replaceAll('\\', '/')),
    tsconfig: join(root, 'tsconfig.json'),
    // The build checks the types, with the project's own compiler.
    skipErrorChecking: true,
    sortEntryPoints: false,
    readme: 'none',
    excludeExternals: true,
    excludeInternal: true,
    excludeProtected: true,
    disableSources: true,
    includeHierarchySummary: false,
    jsDocCompatibility: { exampleTag: true, defaultTag: false },
    router: 'site',
    theme: 'site',
    customCss: join(root, 'site/style.css'),
    hideGenerator: true,
    useFirstParagraphOfCommentAsSummary: true,
    headings: { readme: false, document: false },
    navigation: { includeGroups: true, includeFolders: false },
    groupOrder: [
      'Classes',
      'Constructors',
      'Properties',
      'Accessors',
      'Methods',
      'Functions',
      'Variables',
      'Namespaces',
      '*',
    ],
    visibilityFilters: { inherited: true },
    highlightLanguages: [
      'typescript',
      'javascript',
      'python',
      'bash',
      'console',
      'json',
      'jsonc',
      'html',
      'csv',
      'yaml',
      'docker',
    ],
    searchInDocuments: true,
    markdownItLoader: rewriteLinks,
    logLevel: 'Warn',
  },
  [new TSConfigReader()],
);
app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => groupOpsAsFunctions(project));
app.renderer.defineRouter('site', SiteRouter);
app.renderer.defineTheme('site', SiteTheme);
app.renderer.on(IndexEvent.PREPARE_INDEX, prepareSearch);

const project = await app.convert();
if (!project) throw new Error('TypeDoc could not read the source.');
const modules = { index: 'tensorhelm', 'runtime/node': 'tensorhelm/runtime', types: 'tensorhelm/types' };
for (const [file, specifier] of Object.entries(modules)) {
  const module = project.getChildByName([file]);
  if (!module) throw new Error(`TypeDoc made no module of ts/${file}.ts.`);
  module.name = specifier;
}

const { home, pages, pictures } = findPages();
project.readme = [{ kind: 'text', text: home.markdown }];
addPages(project, project, pages);
// Groups were made before the pages were added, and would hide them from the sidebar.
delete project.groups;

await app.generateDocs(project, output);
for (const path of pictures) cpSync(join(root, path), join(output, path));
if (app.logger.hasErrors()) process.exit(1);
console.log(`The site is in ${relative('.', output)}. Open its index.html.`);
