export interface Command {
  /** The arguments after the command's name, as the help shows them. */
  readonly usage: string;
  readonly summary: string;
  /** What only the command's own --help shows. */
  readonly details?: string;
  run(args: string[]): Promise<void>;
}
