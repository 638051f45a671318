// The package has no types of its own.
declare module 'saxen' {
  type Decode = (text: string) => string;

  export const decode: Decode;

  export class Parser {
    on(event: 'openTag', listener: (name: string, attributes: () => Record<string, string>) => void): this;
    on(event: 'closeTag' | 'text' | 'cdata', listener: (value: string) => void): this;
    on(event: 'error', listener: (error: Error) => void): this;
    write(text: string): this;
    end(): void;
  }
}
