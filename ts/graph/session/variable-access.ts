import { InputError } from '../../common/errors.js';
import type { InputErrorCode } from '../../common/generated/codes.js';
import { didYouMean, quoteAll } from '../../common/text.js';
import type { Connection } from '../../sidecar/connection.js';
import type { VariableInfo } from '../../sidecar/generated/protocol.js';
import { conform } from '../../tensor/spec.js';
import type { Tensor } from '../../tensor/tensor.js';

export function unknownName(code: InputErrorCode, noun: string, name: string, known: Iterable<string>): InputError {
  const names = [...new Set(known)];
  return new InputError(
    code,
    `There is no ${noun} "${name}".${didYouMean(name, names)} There are: ${quoteAll(names)}.`,
  );
}

/** Reads and writes the variables of a session or a model in the sidecar. */
export class VariableAccess {
  readonly #connection: Connection;
  readonly #handle: number;
  #known: Promise<readonly VariableInfo[]> | undefined;

  constructor(connection: Connection, handle: number) {
    this.#connection = connection;
    this.#handle = handle;
  }

  async list(): Promise<readonly VariableInfo[]> {
    return (await this.#connection.call('variables.list', { handle: this.#handle })).value;
  }

  async has(name: string): Promise<boolean> {
    this.#known ??= this.list();
    return (await this.#known).some((variable) => variable.name === name);
  }

  async find(name: string): Promise<VariableInfo> {
    this.#known ??= this.list();
    const variables = await this.#known;
    const found = variables.find((variable) => variable.name === name);
    if (found) return found;
    throw unknownName(
      'UNKNOWN_VARIABLE',
      'variable',
      String(name),
      variables.map((variable) => variable.name),
    );
  }

  async read(name: string): Promise<Tensor> {
    await this.find(name);
    return (await this.#connection.call('variables.read', { handle: this.#handle, name })).tensors[0] as Tensor;
  }

  async write(name: string, value: unknown): Promise<void> {
    const tensors = [conform(value, (await this.find(name)).spec, `The value for "${name}"`, false)];
    await this.#connection.call('variables.write', { handle: this.#handle, name }, { tensors });
  }
}
