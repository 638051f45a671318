// Follows every public signature of the installed package. Each type on the way must be one that a user's declarations
// can name, and each optional member must take undefined.
import { readFileSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import ts from 'oldest';

const root = resolve('node_modules/tensorhelm');
/** What is only ever read, and what never shows in a declaration. */
const results =
  /^(Checkpoint|EpochResult|SignatureTensor|ModelSignature|SignatureType|SidecarDevice|MetricArguments|MetricKind|EmbeddedSpecs|ClassifierSpecs|Specs)$/;
const unseen = /^(Source|SourceOf)$/;

const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
const entries = Object.values(exports).flatMap(({ types }) => (types ? join(root, types.default ?? types) : []));
const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, noLib: true, types: [] });
const checker = program.getTypeChecker();
const target = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
const exportsOf = (module) =>
  checker
    .getExportsOfModule(module)
    .map(target)
    .flatMap((symbol) => (symbol.flags & ts.SymbolFlags.ValueModule ? exportsOf(symbol) : symbol));
const exportsOfFile = (file) => exportsOf(checker.getSymbolAtLocation(file));

const named = new Set(entries.flatMap((entry) => exportsOfFile(program.getSourceFile(entry))));
const reached = new Set(named);
const faults = [];
for (const symbol of reached) {
  for (const declaration of symbol.declarations ?? []) {
    const file = declaration.getSourceFile();
    if (!file.fileName.startsWith(join(root, 'dist'))) continue;
    const report = (fault) => faults.push(`${relative(root, file.fileName)}: ${symbol.name} ${fault}`);
    // The compiler writes out an alias that its own file keeps to itself.
    const needsName = ts.isTypeAliasDeclaration(declaration)
      ? exportsOfFile(file).includes(symbol)
      : ts.isInterfaceDeclaration(declaration) || ts.isClassDeclaration(declaration);
    if (needsName && !named.has(symbol) && !unseen.test(symbol.name))
      report('must be exported, at least by ts/types.ts');

    const visit = (node) => {
      const isOptional = ts.isPropertySignature(node) && node.questionToken && !results.test(symbol.name);
      if (isOptional && !/(undefined|unknown|never|infer \w+)$/.test(node.type.getText()))
        report(`needs "| undefined" on ${node.name.getText()}`);
      const name =
        node.typeName ?? node.qualifier ?? node.exprName ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
      const used = name && checker.getSymbolAtLocation(name);
      if (used) reached.add(target(used));
      ts.forEachChild(node, visit);
    };
    visit(declaration);
  }
}
if (faults.length > 0) throw new Error(`The public types have faults:\n${faults.join('\n')}`);
