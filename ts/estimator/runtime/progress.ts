// What training and evaluation show on stderr: a bar in a terminal, and a few plain lines elsewhere.
import { createRequire } from 'node:module';
import type { SingleBar } from 'cli-progress';

const plainLineSeconds = 15;
const shortCallSeconds = 2;

let barOwner: Display | undefined;
let lastLineTime = Number.NEGATIVE_INFINITY;

const seconds = (): number => performance.now() / 1000;

export function formatNumber(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(formatNumber).join(', ')}]`;
  const size = Math.abs(value as number);
  if (size >= 1000) return (value as number).toFixed(0);
  return size >= 0.001 || size === 0 ? (value as number).toFixed(4) : (value as number).toPrecision(3);
}

function formatDuration(time: number): string {
  const whole = Math.round(time);
  if (whole < 60) return `${whole}s`;
  const [hours, minutes] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60];
  return hours > 0 ? `${hours}h ${minutes}m` : `${minutes}m ${whole % 60}s`;
}

/** Above a bar, if one is showing: it is drawn again at its next update. */
export function printLine(text: string): void {
  lastLineTime = seconds();
  // Names come from users and from model files, and must not steer the terminal.
  process.stderr.write(`${barOwner ? '\r\u001b[K' : ''}${text.replace(/\p{Cc}/gu, ' ')}\n`);
}

export function clearBar(): void {
  barOwner?.finish();
}

export class Display {
  /** Those that are numbers are shown after the loss. */
  metrics: Readonly<Record<string, unknown>> = {};
  readonly #title: string;
  readonly #unit: string;
  readonly #total: number | undefined;
  readonly #start: number;
  readonly #begun = seconds();
  #bar: SingleBar | undefined;
  /** The rate is measured from the first report, since the time before it went into building the graph. */
  #first: { time: number; steps: number } | undefined;
  #steps = 0;
  #loss = Number.NaN;
  #lastLine = this.#begun;

  /** The count goes from `start` to `total`, if that is known. */
  constructor(title: string, start: number, total: number | undefined, unit = 'steps') {
    this.#title = title;
    this.#unit = unit;
    this.#start = start;
    this.#total = total;
    if (!process.stderr.isTTY || barOwner) return;
    const library: typeof import('cli-progress') = createRequire(import.meta.url)('cli-progress');
    const drawn = total === undefined ? '' : ' {bar}';
    // The cursor and line wrapping are left alone, so that no way of dying leaves the terminal changed.
    const options = { hideCursor: false, linewrap: true, gracefulExit: false, clearOnComplete: true, barsize: 20 };
    this.#bar = new library.SingleBar(
      { ...options, format: `{title}${drawn} {status}` },
      library.Presets.shades_classic,
    );
    this.#bar.start(total ?? 1, start, { title, status: this.#status(true) });
    barOwner = this;
  }

  update({ steps, loss }: { steps: number; loss: number }): void {
    if (steps > 0) this.#first ??= { time: seconds(), steps };
    this.#steps = steps;
    this.#loss = loss;
    this.#bar?.update(this.#start + steps, { status: this.#status(true) });
    if (process.stderr.isTTY || seconds() - this.#lastLine < plainLineSeconds) return;
    this.#lastLine = seconds();
    printLine(`${this.#title} ${this.#status(true)}`);
  }

  /** Takes the bar away. */
  finish(): void {
    this.#bar?.stop();
    this.#bar = undefined;
    if (barOwner === this) barOwner = undefined;
  }

  /** Leaves a line in the bar's place. Many short calls in a row leave only a few, unless each is `notable`. */
  summarize(notable: boolean): void {
    this.finish();
    if (notable || seconds() - lastLineTime >= shortCallSeconds) printLine(`${this.#title} ${this.#status(false)}`);
  }

  #status(isRunning: boolean): string {
    const reached = this.#start + this.#steps;
    const parts = [`${reached}${this.#total === undefined ? '' : `/${this.#total}`} ${this.#unit}`];
    const rate = this.#first ? (this.#steps - this.#first.steps) / (seconds() - this.#first.time) : 0;
    if (rate > 0) parts.push(`${rate.toFixed(rate < 100 ? 1 : 0)} ${this.#unit}/s`);
    if (!Number.isNaN(this.#loss)) parts.push(`loss ${formatNumber(this.#loss)}`);
    for (const [name, value] of Object.entries(this.metrics)) {
      if (typeof value === 'number') parts.push(`${name.replace(/\p{Cc}/gu, ' ')} ${formatNumber(value)}`);
    }
    if (!isRunning) parts.push(formatDuration(seconds() - this.#begun));
    else if (rate > 0 && this.#total !== undefined)
      parts.push(`ETA ${formatDuration(Math.max(this.#total - reached, 0) / rate)}`);
    return parts.join(' | ');
  }
}
