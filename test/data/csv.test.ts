import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import test from 'ava';
import fc from 'fast-check';
import { Dataset } from 'tensorhelm';
import { sharedPath, testWithSharedData } from '../helpers/shared-data.js';
import { collect } from '../helpers/values.js';
import { columnsOf, dtypesOf, folder, opened, passOf, save, valuesOf, warningsDuring, whole } from './helpers.js';

const csv = (content, options) => Dataset.fromCsv(save(content), options);
const clean = 'city,price,rooms,sold\nZürich,1250.5,3,yes\n"Bern, BE",980,,no\n,2000000,4,no\n';
const cleanColumns = [
  { city: ['Zürich', 'Bern, BE', ''], price: [1250.5, 980, 2_000_000], rooms: [3, Number.NaN, 4] },
  ['yes', 'no', 'no'],
];

const savings = {
  'nothing special': clean,
  'a BOM': `\ufeff${clean}`,
  'UTF-16': Buffer.from(`\ufeff${clean}`, 'utf16le'),
  'big-endian UTF-16 without a BOM': Buffer.from(clean, 'utf16le').swap16(),
  'Windows-1252': Buffer.from(clean, 'latin1'),
  gzip: gzipSync(clean),
  CRLF: clean.replaceAll('\n', '\r\n'),
  'no last line break': clean.trimEnd(),
  'semicolons and decimal commas': 'city;price;rooms;sold\nZürich;1.250,5;3;yes\nBern, BE;980;;no\n;2.000.000;4;no\n',
  tabs: 'city\tprice\trooms\tsold\nZürich\t1250.5\t3\tyes\nBern, BE\t980\t\tno\n\t2000000\t4\tno\n',
  'thousands separators': clean.replace('1250.5', '"1,250.50"').replace('2000000', '"2,000,000"'),
  padding: ' city , price , rooms , Sold \nZürich , 1250.5, 3, yes\n "Bern, BE", 980, , no\n , 2000000, 4, no\n',
  'a title': `Flats sold in May\n\n${clean}`,
  'a title that a spreadsheet padded': `Flats sold,,,\n,,,\n${clean}`,
  'blank rows': clean.replace('yes\n', 'yes\n\n,,,\n'),
  'a ruling under the header': clean.replace('sold\n', 'sold\n---,---,-,\n'),
  'full-width digits': clean.replace('980', '９８０'),
  'an empty last column': clean.replaceAll('\n', ',\n'),
  'marks for missing values': clean.replace('980,', '980,N/A').replace('\n,', '\n?,'),
};

for (const [name, content] of Object.entries(savings)) {
  test(`a file with ${name} reads as the clean one`, async (t) => {
    t.deepEqual(await columnsOf(csv(content, { label: 'sold' })), cleanColumns);
  });
}

test('Windows-1252 is not mistaken for Latin-1', async (t) => {
  t.deepEqual(await columnsOf(csv(Buffer.from('a,b\n\x93x\x94 \x80,1\n', 'latin1'))), { a: ['“x” €'], b: [1] });
});

test('one letter tells UTF-8 from Windows-1252, wherever it stands', async (t) => {
  const words = {
    é: '\xe9',
    '€': '\x80',
    'BMW Köln': 'BMW K\xf6ln',
    Hélène: 'H\xe9l\xe8ne',
    Málaga: 'M\xe1laga',
  };
  for (const [word, western] of Object.entries(words)) {
    // The second length puts the letter at the end of the first piece that is read.
    for (const before of ['city\n', `city\n${'x'.repeat(65_529)}\n`]) {
      for (const content of [before + word, Buffer.from(before + western, 'latin1')]) {
        t.is((await columnsOf(csv(content, { header: true }))).city.at(-1), word);
      }
    }
  }
});

test('Turkish is refused until its encoding is named', async (t) => {
  for (const [word, bytes] of Object.entries({ İstanbul: '\xddstanbul', Diyarbakır: 'Diyarbak\xfdr' })) {
    const content = Buffer.from(`city,n\nBursa,1\n${bytes},2\n`, 'latin1');
    await t.throwsAsync(columnsOf(csv(content)), { code: 'INVALID_ENCODING', message: /encoding.*Turkish/ });
    t.is((await columnsOf(csv(content, { encoding: 'windows-1254' }))).city[1], word);
  }
});

test('a row of single dashes is data', async (t) => {
  t.deepEqual(await columnsOf(csv('a,b\n--,--\n+,-\n-,-\n-,+\n', { header: true })), { a: [...'+--'], b: [...'--+'] });
});

test("a whole number that the model's dtype would round is refused, unless that dtype is declared", async (t) => {
  const { layout, specs } = await opened(csv('id,b\n1,x\n').batch(1));
  const later = (options?) => opened(csv('id,b\n16777217,x\n', options), { structure: layout.structure, specs });
  await t.throwsAsync(later(), { code: 'NUMBER_ROUNDED', message: /line 2, column "id".*types/ });
  t.deepEqual(await passOf(await later({ types: { id: 'float32' } })), [{ id: 2 ** 24, b: 'x' }]);
});

test('types come from all of the rows', async (t) => {
  const rows = Array.from({ length: 3000 }, (_, n) => `${n},${n},${n},true,${n % 3}`);
  const dataset = csv(`zip,size,id,flag,kind\n${rows.join('\n')}\n007,0.5,123456789012,FALSE,1\n`, { label: -1 });
  t.deepEqual(await dtypesOf(dataset), [{ zip: 'string', size: 'float32', id: 'float64', flag: 'float32' }, 'int64']);
  t.deepEqual(await valuesOf(dataset.skip(3000)), [[{ zip: '007', size: 0.5, id: 123456789012, flag: 0 }, 1]]);
});

test('options name, choose, type and fill the columns', async (t) => {
  t.deepEqual(await columnsOf(csv('1,0.5\n2,1.5\n', { label: 0 })), [{ column_1: [0.5, 1.5] }, [1, 2]]);
  const options = {
    names: ['a', 'b', 'c'],
    columns: ['c', 'a'],
    types: { a: 'string', c: 'int32' },
    defaults: { c: -1 },
  };
  t.deepEqual(await columnsOf(csv('1,2,3\n4,5,\n', options)), { c: [3, -1], a: ['1', '4'] });
  t.deepEqual(await columnsOf(csv('country,n\nNA,1\nDE,gone\n', { missing: ['gone'] })), {
    country: ['NA', 'DE'],
    n: [1, Number.NaN],
  });
  t.throws(() => csv('', { lable: 'a' }), { message: /Did you mean "label"/ });
});

const numbered = (count) => Array.from({ length: count }, (_, n) => `${n},x\n`).join('');
const refusals = [
  ['a word among numbers', `a,b\n${numbered(30)}3O,x\n`, {}, /line 32, column "a".*'3O'.*"missing"/],
  ['a short row', 'a,b,c\n1,"x\ny",3\n4,5\n6,7,8\n', {}, /line 4.*column "c".*badRows/],
  ['a long row', 'a,b\n1,2\n3,4,5\n6,7\n', {}, /line 3.*3 cells/],
  ['an open quote', 'a,b\n1,2\n3,"x\n5,6\n', {}, /line 3, column 2.*quote: false/],
  ['a doubtful number', 'a;b\n1.234;x\n2.500;y\n', {}, /line 2, column "a".*decimal/],
  ['two decimal marks', 'a;b\n1,5;x\n2.5;y\n', {}, /line 3, column "a".*another decimal mark/],
  ['a doubtful header', '2020,2021\n1,2\n3,4\n', {}, /line 1.*header: true/],
  ['a repeated name', 'a,a\n1,2\n', {}, /columns 1 and 2.*names/],
  ['a missing label', 'a,b\n1,x\n2,\n', { label: 'b' }, /line 3, column "b".*missingLabel/],
  ['a misspelt label', 'a,income\n1,x\n', { label: 'incom' }, /Did you mean "income"/],
  ['a cell outside its declared type', 'a,b\n1,x\n1.5,y\n', { types: { a: 'int32' } }, /line 3, column "a".*int32/],
  ['another code page', Buffer.from('a,b\n\xcc\xee\xf1\xea\xe2\xe0,1\n', 'latin1'), {}, /not Unicode.*encoding/],
  ['Chinese text', Buffer.from('a,b\n\xb1\xb1\xbe\xa9,1\n', 'latin1'), {}, /not Unicode.*encoding/],
  ['a row of totals', 'a,b\nx,1\ny,2\nTotal,3\n', {}, /line 4.*footerRows: 1/],
  ['a slip in the first row', '0.5,oops,1.5\n1,2,3\n4,5,6\n', {}, /line 1.*header: false/],
  ['a workbook', 'PK\x03\x04', {}, /Excel/],
  ['cut gzip', gzipSync(clean).subarray(0, -9), {}, /damaged or cut short/],
  ['a header alone', 'a,b\n', {}, /no rows/],
];

for (const [name, content, options, message] of refusals) {
  test(`${name} is refused with its file and place`, async (t) => {
    for (const inMemory of [true, false]) {
      const error = await t.throwsAsync(opened(csv(content, { ...options, inMemory })), {
        name: 'InputError',
        message,
      });
      t.regex(error.message, /file-\d+\.csv/);
    }
  });
}

test('rows are left out only when asked, and with a warning', async (t) => {
  const dataset = csv('a,b\n1,x\n2\n3,\n4,y\n', { label: 'b', badRows: 'skip', missingLabel: 'skip' });
  const warnings = await warningsDuring(async () => t.deepEqual(await columnsOf(dataset), [{ a: [1, 4] }, ['x', 'y']]));
  t.regex(warnings.join(), /1 in all, the first on line 3/);
});

test('a footer is left out when asked, and "Total" may be data', async (t) => {
  t.deepEqual(await columnsOf(csv('a,b\nx,1\nTotal,1\n\nSource: us\n', { footerRows: 2 })), { a: ['x'], b: [1] });
  t.deepEqual((await columnsOf(csv('a,b\nx,1\nTotal,1\n', { footerRows: 0 }))).a, ['x', 'Total']);
  t.deepEqual((await columnsOf(csv('a,b\nTotal,1\nx,1\nTotal,1\n'))).a, ['Total', 'x', 'Total']);
});

test('the files of a glob are matched by column name', async (t) => {
  save('a,b\n1,x\n', 'parts/1.csv');
  save('B ; A\ny;2,5\n', 'parts/2.csv');
  t.deepEqual(await columnsOf(Dataset.fromCsv(join(folder, 'parts/*.csv'))), { a: [1, 2.5], b: ['x', 'y'] });
  await t.throwsAsync(collect(Dataset.fromCsv([join(folder, 'parts/1.csv'), save('a,c\n1,2\n')])), {
    message: /no column "b"/,
  });
});

test("a later file takes the model's names and dtypes, and may lack the label", async (t) => {
  const first = csv('zip code,size,kind\n007,1,a\n', { label: 'kind' });
  const { layout, specs } = await opened(first.batch(1));
  const later = async (text, label = 'kind') =>
    passOf(await opened(csv(text, { label }), { structure: layout.structure, specs }));
  t.deepEqual(await later('Kind,SIZE,Zip_Code\n1,,123\n'), [[{ 'zip code': '123', size: Number.NaN }, '1']]);
  t.deepEqual(await later('zip code,size\n123,2\n', -1), [{ 'zip code': '123', size: 2 }]);
  await t.throwsAsync(later('zip code,size,kind\n1,big,a\n'), { message: /line 2, column "size".*model was built/ });
  const joined = first.concatenate(csv('kind,size,zip code\nb,2,8\n', { label: 'kind' }));
  t.deepEqual(await columnsOf(joined), [{ 'zip code': ['007', '8'], size: [1, 2] }, ['a', 'b']]);
});

test('a streamed table equals a kept one, and notices a change of its file', async (t) => {
  const path = save(`n,text\n${Array.from({ length: 40_000 }, (_, n) => `${n},"é ""${n % 7}""\n."\n`).join('')}`);
  const [kept, streamed] = await Promise.all(
    [true, false].map((inMemory) => opened(Dataset.fromCsv(path, { inMemory }).shuffle(500).batch(9999))),
  );
  const batches = await passOf(streamed);
  t.is(JSON.stringify(batches), JSON.stringify(await passOf(kept)));
  t.true(batches.every(({ n, text }) => n.every((value, row) => text[row] === `é "${value % 7}"\n.`)));
  t.is(streamed.length, 5);
  appendFileSync(path, '1,x\n');
  await t.throwsAsync(passOf(streamed), { code: 'FILE_CHANGED' });
});

test('any header text is a usable key', async (t) => {
  const [row] = await valuesOf(
    csv('__proto__,dtype,"a.b, (%)",数\n1,2,3,4\n')
      .map((features) => features)
      .map((features) => ({ x: features.dtype, y: features['a.b, (%)'], z: Object.values(features)[0] })),
  );
  t.deepEqual(row, { x: 2, y: 3, z: 1 });
});

const word = fc.string({ unit: fc.constantFrom(...'ab é,;\t|"\n\'#'), maxLength: 6 }).map((text) => `w${text}w`);
const amount = fc.integer({ min: -4e6, max: 4e6 }).map((quarters) => quarters / 4);
const tables = fc.array(fc.tuple(fc.option(word), fc.option(amount), word), { minLength: 1, maxLength: 12 });
const styles = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  locale: fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH'),
  useGrouping: fc.boolean(),
  quotesAll: fc.boolean(),
  lineEnd: fc.constantFrom('\n', '\r\n', '\r'),
  missing: fc.constantFrom('', 'NA', 'N/A', '?'),
  title: fc.constantFrom('', 'Monthly report\n', 'Exported on 3 May, 2024\n\n'),
  encode: fc.constantFrom(
    (text) => text,
    (text) => `\ufeff${text}`,
    (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
    gzipSync,
  ),
});

function write(rows, { delimiter, locale, useGrouping, quotesAll, lineEnd, missing, title, encode }) {
  const cell = (value) => {
    const text =
      typeof value === 'number'
        ? value.toLocaleString(locale, { useGrouping, minimumFractionDigits: 2 })
        : (value ?? missing);
    return quotesAll || text.includes(delimiter) || /["\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  const lines = rows.map((row) => `${row.map(cell).join(delimiter)}\n`);
  return encode((title + lines.join('')).replaceAll('\n', lineEnd));
}

test('a table reads back as it was, however it is saved', async (t) => {
  const property = fc.asyncProperty(tables, styles, async (more, style) => {
    const rows = [['first', 0.25, 'kind'], ...more];
    const read = await columnsOf(csv(write([['note', 'amount', 'label'], ...rows], style), { label: 'label' }));
    const expected = [
      { note: rows.map((row) => row[0] ?? ''), amount: rows.map((row) => row[1] ?? Number.NaN) },
      rows.map((row) => row[2]),
    ];
    return JSON.stringify(read) === JSON.stringify(expected);
  });
  await t.notThrowsAsync(fc.assert(property, { seed: 1, numRuns: Number(process.env.PROPERTY_RUNS ?? 60) }));
});

test('any text gives a row for each of its rows, or an InputError', async (t) => {
  const line = fc.string({ unit: fc.constantFrom(...'01a.,,; -'), maxLength: 5 });
  const property = fc.asyncProperty(fc.array(line, { maxLength: 5 }), async (lines) => {
    const outcome = await opened(csv(['x,y', '1,2', ...lines].join('\n'), { label: 'x' })).catch((error) => error);
    return (
      outcome.name === 'InputError' ||
      outcome.length === 1 + lines.filter((text) => /[^, -]/.test(text) || /- +-/.test(text)).length
    );
  });
  await t.notThrowsAsync(fc.assert(property, { seed: 2, numRuns: Number(process.env.PROPERTY_RUNS ?? 150) }));
});

testWithSharedData('the public tables keep all their rows', async (t) => {
  const tables = { adult_train: 'income', iris: 'class', abalone: 'Rings', penguins: 'species', keypoint: 0 };
  for (const [name, label] of Object.entries(tables)) {
    const path = sharedPath('tables', `${name}.csv`);
    const lines = readFileSync(path, 'utf8').trim().split('\n');
    const [features, labels] = await whole(Dataset.fromCsv(path, { label }));
    t.deepEqual(labels.shape, [lines.length - (label === 0 ? 0 : 1)]);
    t.is(Object.keys(features).length, lines[0].split(',').length - 1);
  }
});
