// TypeDoc's theme, with one page for a whole namespace and the manual's pages at their paths in the repository.
import {
  Comment,
  CommentTag,
  type DeclarationReflection,
  DefaultTheme,
  type DefaultThemeRenderContext,
  JSX,
  KindRouter,
  type NavigationElement,
  type PageEvent,
  type PageKind,
  type ProjectReflection,
  Reflection,
  ReflectionKind,
  type RouterTarget,
} from 'typedoc';
import { onSite } from './markdown.js';

function hasInnerComment(reflection: Reflection): boolean {
  const children: Reflection[] = [];
  reflection.traverse((child) => void children.push(child));
  return children.some((child) => child.hasComment() || hasInnerComment(child));
}

/** Without comments, the details of an op's type would only repeat its signature. */
const hidesDetails = (reflection: Reflection): boolean =>
  reflection.kindOf(ReflectionKind.Variable) && !hasInnerComment(reflection);

export class SiteRouter extends KindRouter {
  protected override getPageKind(target: RouterTarget): PageKind | undefined {
    const isInNamespace = target instanceof Reflection && target.parent?.kindOf(ReflectionKind.Namespace);
    return isInNamespace && !target.kindOf(ReflectionKind.Namespace) ? undefined : super.getPageKind(target);
  }

  protected override buildAnchors(target: RouterTarget, page: RouterTarget): void {
    const isHidden = target instanceof Reflection && target.parent && hidesDetails(target.parent);
    if (!isHidden) super.buildAnchors(target, page);
  }

  protected override getIdealBaseName(reflection: Reflection): string {
    if (reflection.isDocument()) return onSite(String(reflection.frontmatter.path)).replace(/\.html$/, '');
    return `api/${super.getIdealBaseName(reflection)}`;
  }
}

/** Ops and layers are constants in the source, but a reader looks for them among the functions. */
export function groupOpsAsFunctions(project: ProjectReflection): void {
  for (const op of project.getReflectionsByKind(ReflectionKind.Variable)) {
    if (!op.parent?.kindOf(ReflectionKind.Namespace)) continue;
    op.comment ??= new Comment();
    op.comment.blockTags.push(new CommentTag('@group', [{ kind: 'text', text: 'Functions' }]));
  }
}

function namespacePage(context: DefaultThemeRenderContext, namespace: DeclarationReflection): JSX.Element {
  const inner = namespace.getChildrenByKind(ReflectionKind.Namespace);
  const link = (child: Reflection) => JSX.createElement('a', { href: context.urlTo(child) }, child.name);
  return JSX.createElement(
    JSX.Fragment,
    null,
    context.commentSummary(namespace),
    inner.length > 0 && JSX.createElement('nav', { class: 'namespaces' }, inner.map(link)),
    context.members(namespace),
  );
}

export class SiteTheme extends DefaultTheme {
  override getRenderContext(page: PageEvent<Reflection>): DefaultThemeRenderContext {
    const context = super.getRenderContext(page);
    const { moduleReflection, typeDeclaration } = context;
    context.typeDeclaration = (owner, type) => (hidesDetails(owner) ? undefined : typeDeclaration(owner, type));
    context.moduleReflection = (module) =>
      module.isDeclaration() && module.kindOf(ReflectionKind.Namespace)
        ? namespacePage(context, module)
        : moduleReflection(module);
    return context;
  }

  override buildNavigation(project: ProjectReflection): NavigationElement[] {
    // A namespace's page lists its members itself.
    const pagesOnly = (elements: NavigationElement[] = []): NavigationElement[] =>
      elements.flatMap(({ children, ...element }) => {
        const inner = pagesOnly(children);
        if (inner.length > 0) return { ...element, children: inner };
        return element.path && !element.path.includes('#') ? element : [];
      });
    const all = pagesOnly(super.buildNavigation(project));
    const isPage = ({ kind }: NavigationElement): boolean => kind === ReflectionKind.Document;
    return [...all.filter(isPage), ...all.filter((element) => !isPage(element))];
  }
}
