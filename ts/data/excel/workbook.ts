// What a workbook keeps outside its sheets: their names, the shared texts and the number formats.
import { posix } from 'node:path';
import { getFormatFromId } from 'numfmt';
import { type Archive, notWorkbook, type XmlVisitor } from './archive.js';
import { type NumberReader, numberReader } from './formats.js';

export interface SheetEntry {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

export interface Workbook {
  readonly sheets: SheetEntry[];
  readonly textsPath: string | undefined;
  readonly stylesPath: string | undefined;
  /** Old Macs count days from 1904. */
  countsFrom1904: boolean;
  /** Set by programs that write formulas but can't calculate them. */
  awaitsCalculation: boolean;
}

interface Link {
  readonly id: string | undefined;
  readonly type: string;
  readonly path: string;
}

/** For a sheet and the shared texts together. */
export const maxCellBytes = 2 ** 29;

export const isTrue = (value: string | undefined): boolean => value === '1' || value === 'true';

export async function linksOf(archive: Archive, path: string): Promise<Link[]> {
  const [links, folder]: [Link[], string] = [[], posix.dirname(path)];
  const listing = posix.join(folder, '_rels', `${posix.basename(path)}.rels`);
  if (archive.sizeOf(listing) === undefined) return links;
  await archive.visit(listing, {
    open(name, attribute) {
      if (name !== 'Relationship') return;
      const target = posix.resolve('/', folder, (attribute('Target') ?? '').replaceAll('\\', '/')).slice(1);
      links.push({ id: attribute('Id'), type: posix.basename(attribute('Type') ?? ''), path: target });
    },
  });
  return links;
}

export async function readWorkbook(archive: Archive, fileName: string): Promise<Workbook> {
  const path = (await linksOf(archive, '')).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const refusal = notWorkbook(fileName, 'is not an .xlsx workbook. If it is .xlsb or .ods, save it as .xlsx');
  if (path.endsWith('.bin') || archive.sizeOf(path) === undefined) throw refusal;
  const links = await linksOf(archive, path);
  const pathOf = (wanted: string): string | undefined =>
    links.find(({ type, path }) => type === wanted && archive.sizeOf(path))?.path;
  const book: Workbook = {
    sheets: [],
    textsPath: pathOf('sharedStrings'),
    stylesPath: pathOf('styles'),
    countsFrom1904: false,
    awaitsCalculation: false,
  };
  await archive.visit(path, {
    open(name, attribute) {
      if (name === 'workbookPr') book.countsFrom1904 ||= isTrue(attribute('date1904'));
      if (name === 'calcPr') book.awaitsCalculation = isTrue(attribute('fullCalcOnLoad'));
      const link = name === 'sheet' ? links.find(({ id }) => id === attribute(':id')) : undefined;
      if (link?.type !== 'worksheet') return;
      const isHidden = (attribute('state') ?? 'visible') !== 'visible';
      book.sheets.push({ name: attribute('name') ?? '', path: link.path, isHidden });
    },
  });
  if (book.sheets.length === 0) throw refusal;
  return book;
}

/** Gathers the text of one cell, which may come in runs of different fonts, with a guide to its pronunciation. */
export class CellText {
  #text: string | undefined;
  #isInside = false;
  #isGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.#isGuide = true;
    // Some programs write a cell's text twice: as its value, and inline.
    if (name === 'is') this.#text = undefined;
    this.#isInside = (name === 't' || name === 'v') && !this.#isGuide;
    if (this.#isInside) this.#text ??= '';
  }

  text(text: string): void {
    if (this.#isInside) this.#text += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.#isGuide = false;
    this.#isInside = false;
  }

  take(): string | undefined {
    const text = this.#text;
    this.#text = undefined;
    // Characters that XML can't hold are written as _x000D_.
    const unescaped = text?.includes('_x')
      ? text.replace(/_x([\dA-F]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)))
      : text;
    return unescaped?.replace(/\r\n?/g, '\n').trim();
  }
}

export async function readTexts(archive: Archive, { textsPath }: Workbook): Promise<string[]> {
  const [texts, current]: [string[], CellText] = [[], new CellText()];
  if (!textsPath) return texts;
  const visitor: XmlVisitor = {
    open: (name) => current.open(name),
    text: (text) => current.text(text),
    close(name) {
      current.close(name);
      if (name === 'si') texts.push(current.take() ?? '');
    },
  };
  await archive.visit(textsPath, visitor, maxCellBytes);
  return texts;
}

/** For each style, the reader of its number format, such as `d/m/yyyy`. */
export async function readFormats(archive: Archive, { stylesPath, countsFrom1904 }: Workbook): Promise<NumberReader[]> {
  const [ids, own]: [number[], Map<number, string>] = [[], new Map()];
  let section = '';
  if (!stylesPath) return [];
  await archive.visit(stylesPath, {
    open(name, attribute) {
      if (['numFmts', 'cellXfs', 'cellStyleXfs', 'dxfs'].includes(name)) section = name;
      const id = Number(attribute('numFmtId') ?? 0);
      if (section === 'numFmts' && name === 'numFmt') own.set(id, attribute('formatCode') ?? 'General');
      if (section === 'cellXfs' && name === 'xf') ids.push(id);
    },
  });
  const readerOf = (id: number): NumberReader => numberReader(own.get(id) ?? getFormatFromId(id), countsFrom1904);
  const readers = new Map([...new Set(ids)].map((id) => [id, readerOf(id)]));
  return ids.map((id) => readers.get(id) as NumberReader);
}
