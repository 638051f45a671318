// Compiles the examples of hovers. One may leave out its imports, and use values that it doesn't declare.
import { join } from 'node:path';
import ts from 'typescript';
import { entryPoints, root } from '../sources.js';
import { compilerOptions, type PublicName } from './public-names.js';

const importLine = /^import .*$/gm;
const unknownNameCodes = new Set([2304, 2552, 18004]);

function toModule(example: string, exported: readonly string[]): string {
  const code = /```\w*\n(.*?)```/s.exec(example)?.[1] ?? example;
  const imports = code.match(importLine)?.join('\n') ?? '';
  const missing = (names: readonly string[]) => names.filter((name) => !new RegExp(`\\b${name}\\b`).test(imports));
  return `${imports}
    import { ${missing(exported)} } from 'tensorhelm';
    import { ${missing(['readFile'])} } from 'node:fs/promises';
    declare const estimator: Estimator, dataset: Dataset;
    export async function example() {\n${code.replace(importLine, '')}\n}`;
}

/** An undeclared `x` or `labels` stands for the reader's own. A class or a function that is not there is a mistake. */
function isPlaceholder({ code, file, start = 0 }: ts.Diagnostic): boolean {
  return unknownNameCodes.has(code) && /^[a-z]\w*\b(?!\()/.test(file?.text.slice(start) ?? '');
}

export function faultsOfExamples(names: readonly PublicName[]): string[] {
  const exported = names.filter(({ entry }) => entry === 'tensorhelm').map(({ name }) => name.replace(/\..*/, ''));
  const examples = new Map(
    names
      .flatMap((owner) => owner.examples.map((example) => ({ owner, text: toModule(example, [...new Set(exported)]) })))
      .map((example, index) => [join(root, `ts/example-${index}.ts`).replaceAll('\\', '/'), example]),
  );
  const paths = Object.fromEntries(Object.entries(entryPoints).map(([specifier, file]) => [specifier, [file]]));
  const options = { ...compilerOptions(), paths, noImplicitAny: false, verbatimModuleSyntax: false };
  const host = ts.createCompilerHost(options);
  host.readFile = (file) => examples.get(file)?.text ?? ts.sys.readFile(file);
  const program = ts.createProgram([...examples.keys()], options, host);
  return [...examples].flatMap(([path, { owner }]) => {
    const file = program.getSourceFile(path);
    return [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)]
      .filter((diagnostic) => !isPlaceholder(diagnostic))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))
      .map((message) => `${owner.place}: the example of ${owner.name} does not compile. ${message}`);
  });
}
