// Lists what a program can rely on in a built copy of the package: names, commands, flags and codes.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { globSync } from 'tinyglobby';
import { API, SignatureKind, SymbolFlags, type Symbol as TsSymbol, type Type } from 'typescript/sync';

/** The members of each thing. `A#b` is a member of an instance or a type, `f(0)` an argument, and `f()` a result. */
export type Surface = Record<string, string[]>;

const maxOptionDepth = 3;

function listNames(root: string, add: (owner: string, member: string) => void): void {
  const [api, dist] = [new API({ cwd: root }), join(root, 'dist')];
  const entry = join(dist, 'index.d.ts');
  const printValues = "console.log(Object.keys(await import('./dist/index.js')).join(' '))";
  const printed = execFileSync(process.execPath, ['--input-type=module', '-e', printValues], { cwd: root });
  const values = String(printed).trim().split(' ');
  // A generic class's results can hang on its type parameters, so each task is also listed with their defaults.
  const folder = mkdtempSync(join(tmpdir(), 'surface-'));
  const instances = join(folder, 'instances.d.ts');
  const declare = (name: string): string =>
    `export declare const ${name}: import(${JSON.stringify(join(dist, 'index.js'))}).${name};`;
  writeFileSync(
    instances,
    values
      .filter((name) => /(Classifier|Regressor)$/.test(name))
      .map(declare)
      .join('\n'),
  );
  const program = api.createProgram([entry, instances], { strict: true, skipLibCheck: true });
  const { checker } = program.getProject();
  const resolve = (symbol: TsSymbol): TsSymbol =>
    symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const typeOf = (symbol: TsSymbol): Type => checker.getTypeOfSymbol(resolve(symbol)) as Type;
  const isClass = (type: Type): boolean => Boolean((type.getSymbol()?.flags ?? 0) & SymbolFlags.Class);
  const isPublic = ({ name, declarations }: TsSymbol): boolean =>
    !/^(__|#|prototype$)/.test(name) &&
    declarations.some(({ path }) => path.startsWith(dist.toLowerCase()) || path.startsWith(dist));
  const choicesOf = (type: Type): readonly Type[] => (type.isUnionType() ? type.getTypes() : [type]);
  const membersOf = (type: Type): TsSymbol[] =>
    choicesOf(type).flatMap((choice) => checker.getPropertiesOfType(choice).filter(isPublic));

  const file = program.getSourceFile(entry);
  if (!file) throw new Error(`${entry} is missing. Build the package first.`);
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(file) as TsSymbol);
  const exportedIds = new Set(exported.map((symbol) => resolve(symbol).id));

  function listOptions(path: string, type: Type, depth: number): void {
    for (const member of choicesOf(type).flatMap((choice) => (isClass(choice) ? [] : membersOf(choice)))) {
      add(path, member.name);
      if (depth < maxOptionDepth) listOptions(`${path}.${member.name}`, typeOf(member), depth + 1);
    }
  }

  function listCalls(path: string, type: Type): void {
    for (const kind of [SignatureKind.Call, SignatureKind.Construct]) {
      for (const signature of checker.getSignaturesOfType(type, kind)) {
        for (const [index, parameter] of signature.getParameters().entries()) {
          listOptions(`${path}(${index})`, typeOf(parameter), 1);
        }
        const result = checker.getAwaitedType(signature.getReturnType());
        if (!result || exportedIds.has(result.getSymbol()?.id ?? -1) || result.isUnionType()) continue;
        for (const { name } of membersOf(result)) add(`${path}()`, name);
      }
    }
  }

  function list(owner: string, symbol: TsSymbol): void {
    add(owner, symbol.name);
    const [path, target] = [owner === 'exports' ? symbol.name : `${owner}.${symbol.name}`, resolve(symbol)];
    if (target.flags & SymbolFlags.Type) {
      for (const member of membersOf(checker.getDeclaredTypeOfSymbol(target))) {
        add(`${path}#`, member.name);
        listCalls(`${path}#${member.name}`, typeOf(member));
      }
    }
    // A class that is exported as a type alone has no constructor or static member that a program could call.
    if (owner === 'exports' ? !values.includes(symbol.name) : !(target.flags & SymbolFlags.Value)) return;
    const type = typeOf(target);
    listCalls(path, type);
    const members = target.flags & SymbolFlags.Module ? checker.getExportsOfModule(target) : membersOf(type);
    for (const member of members) list(path, member);
  }

  try {
    for (const symbol of exported) list('exports', symbol);
    const declared = checker.getSymbolAtLocation(program.getSourceFile(instances) as typeof file) as TsSymbol;
    for (const instance of checker.getExportsOfModule(declared))
      for (const member of membersOf(typeOf(instance))) listCalls(`${instance.name}#${member.name}`, typeOf(member));
  } finally {
    api.close();
    rmSync(folder, { recursive: true });
  }
}

/** Strings in capitals that are not codes: variables of the environment, signals, and words of other formats. */
const notCodes =
  /^(TENSORHELM_.*|TF_CONFIG|TF_CPP_.*|XDG_.*|CUDA_.*|LD_.*|KERAS_BACKEND|SIG[A-Z]+|EAGAIN|ENOENT|ERR_.*|.*_|.*\d.*|ASSIGN_VARIABLE|GGUF|LSTM|NFKC|NULL|NUMPY|RIFF|SVDF|WHILE)$/;

function listCodes(root: string): string[] {
  const files = globSync(['ts/**/*.ts', 'py/**/*.py'], {
    cwd: root,
    ignore: ['**/generated', '**/codes.py', 'py/tests'],
  });
  const source = files.map((file) => readFileSync(join(root, file), 'utf8')).join('\n');
  return (source.match(/(?<=['"])[A-Z][A-Z\d_]{3,}(?=['"])/g) ?? []).filter((word) => !notCodes.test(word));
}

export function surfaceOf(root: string): Surface {
  const members = new Map<string, Set<string>>();
  const add = (owner: string, member: string): void => {
    members.set(owner, (members.get(owner) ?? new Set<string>()).add(member));
  };
  listNames(root, add);
  for (const code of listCodes(root)) add('codes', code);
  const help = execFileSync(process.execPath, [join(root, 'dist/cli/main.js'), '--help'], { encoding: 'utf8' });
  for (const usage of help.split(/^ {2}tensorhelm /m).slice(1)) {
    const [command = ''] = usage.split(/\s/);
    add('commands', command);
    for (const flag of usage.match(/--[a-z-]+/g) ?? []) add(`tensorhelm ${command}`, flag);
  }
  const [, pythonNames = '[]'] =
    /__all__ = (\[.*?\])/s.exec(readFileSync(join(root, 'py/tensorhelm/__init__.py'), 'utf8')) ?? [];
  for (const name of pythonNames.match(/\w+/g) ?? []) add('python', name);
  return Object.fromEntries([...members.keys()].sort().map((owner) => [owner, [...(members.get(owner) ?? [])].sort()]));
}

/** The part of `surface` whose every word stands in the code of the user docs of the release at `root`. */
export function shownInDocs(surface: Surface, root: string): Surface {
  const pages = globSync(['README.md', 'docs/**/*.md'], { cwd: root, ignore: ['docs/internals'] });
  const code = pages.flatMap((page) => readFileSync(join(root, page), 'utf8').match(/```.*?```|`[^`]+`/gs) ?? []);
  const wordsOf = (text: string): string[] => text.match(/--[a-z-]+|[A-Za-z_]\w*/g) ?? [];
  const shown = new Set([...code.flatMap(wordsOf), 'exports', 'commands', 'codes', 'python']);
  const isShown = (name: string): boolean => wordsOf(name).every((word) => shown.has(word));
  const entries = Object.entries(surface).map(([owner, members]) => [owner, members.filter(isShown)] as const);
  return Object.fromEntries(entries.filter(([owner, members]) => isShown(owner) && members.length > 0));
}

/** What `promised` has and `present` lacks. */
export function missingFrom(present: Surface, promised: Surface): string[] {
  return Object.entries(promised).flatMap(([owner, members]) =>
    members.filter((member) => !present[owner]?.includes(member)).map((member) => `${owner}: ${member}`),
  );
}
