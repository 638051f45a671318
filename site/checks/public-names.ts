// Finds what a user can hover over: the package's exports, and the members of those.
import { join, relative } from 'node:path';
import ts from 'typescript';
import { entryPoints, root } from '../sources.js';

export interface PublicName {
  name: string;
  /** The first entry point that exports it. */
  entry: string;
  /** The file and the line of its declaration. */
  place: string;
  /** The text above the tags. */
  summary: string;
  /** The code of its `@example` tags, those of all overloads included. */
  examples: string[];
}

const fileOf = (node: ts.Node): string => relative(root, node.getSourceFile().fileName).replaceAll('\\', '/');

function isPublic(node: ts.Declaration): boolean {
  const name = ts.getNameOfDeclaration(node);
  return (
    fileOf(node).startsWith('ts/') &&
    !(ts.getCombinedModifierFlags(node) & ts.ModifierFlags.NonPublicAccessibilityModifier) &&
    !(name && ts.isPrivateIdentifier(name)) &&
    !ts.getJSDocTags(node).some((tag) => tag.tagName.text === 'internal')
  );
}

export function compilerOptions(): ts.CompilerOptions {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root).options;
}

const examplesOf = (node: ts.Node): string[] =>
  ts
    .getJSDocTags(node)
    .filter((tag) => tag.tagName.text === 'example')
    .map((tag) => ts.getTextOfJSDocComment(tag.comment) ?? '');

export function publicNames(): PublicName[] {
  const program = ts.createProgram(Object.values(entryPoints), compilerOptions());
  const checker = program.getTypeChecker();
  const found = new Map<ts.Node, PublicName>();

  function visitMembers(entry: string, owner: string, type: ts.Type): void {
    if (type.isUnionOrIntersection()) for (const part of type.types) visitMembers(entry, owner, part);
    if (!(type.flags & ts.TypeFlags.Object)) return;
    for (const member of type.getProperties()) {
      // A key that is a symbol is a protocol of the language or a brand, and a member of `never` only forbids its key.
      const isMarker = member.name.startsWith('__@') || /\?: never;?$/.test(member.valueDeclaration?.getText() ?? '');
      if (!isMarker) visit(entry, `${owner}.${member.name}`, member);
    }
  }

  function visit(entry: string, name: string, exported: ts.Symbol): void {
    const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
    if (symbol.flags & ts.SymbolFlags.ValueModule) {
      for (const inner of checker.getExportsOfModule(symbol)) visit(entry, `${name}.${inner.name}`, inner);
      return;
    }
    const declarations = symbol.declarations?.filter(isPublic) ?? [];
    const [node] = declarations;
    if (!node || found.has(node)) return;
    const { line } = node.getSourceFile().getLineAndCharacterOfPosition(node.getStart());
    found.set(node, {
      name,
      entry,
      place: `${fileOf(node)}:${line + 1}`,
      summary: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
      examples: declarations.flatMap(examplesOf),
    });
    // The options of a generated op are TensorFlow's, which its link explains. The keys of DataOf are the dtypes.
    if (fileOf(node).startsWith('ts/tf/generated/') || name === 'DataOf') return;
    if (symbol.flags & ts.SymbolFlags.Type) visitMembers(entry, name, checker.getDeclaredTypeOfSymbol(symbol));
    if (symbol.flags & ts.SymbolFlags.Class) visitMembers(entry, name, checker.getTypeOfSymbol(symbol));
  }

  for (const [entry, file] of Object.entries(entryPoints)) {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is not a module.`);
    for (const symbol of checker.getExportsOfModule(module)) visit(entry, symbol.name, symbol);
  }
  return [...found.values()];
}
