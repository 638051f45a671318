// The files come from test/fixtures/formats/make.py, which has their values.
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import test from 'ava';
import { Dataset } from 'tensorhelm';
import { openTable } from '../../dist/tasks/files/table.js';
import { columnsOf, dtypesOf, save, warningsDuring } from './helpers.js';

const at = (name) => `test/fixtures/formats/${name}`;
const read = (name, options) => (name.endsWith('.xlsx') ? Dataset.fromExcel : Dataset.fromParquet)(name, options);
const refusal = (t, dataset, code, message) => t.throwsAsync(columnsOf(dataset), { code, message });

test.serial('every writer and compression gives what the CSV file gives', async (t) => {
  const csv = Dataset.fromCsv(at('orders.csv'), { label: 'paid' });
  const [values, dtypes] = [await columnsOf(csv), await dtypesOf(csv)];
  const names = readdirSync(at('')).filter((name) => name.startsWith('orders-'));
  t.is(names.length, 10);
  for (const name of names) {
    const dataset = read(at(name), { label: 'paid' });
    t.deepEqual(await columnsOf(dataset), values, name);
    t.deepEqual(await dtypesOf(dataset), dtypes, name);
  }
});

test.serial("the options are fromCsv's, and several files make one table", async (t) => {
  const options = {
    label: -1,
    columns: ['Price', 'city'],
    types: { price: 'float64' },
    defaults: { price: 7 },
    missing: [],
    inMemory: false,
  };
  const expected = await columnsOf(Dataset.fromCsv([at('orders.csv'), at('orders.csv')], options));
  t.deepEqual(await columnsOf(Dataset.fromParquet(at('orders-{index,polars}.parquet'), options)), expected);
  t.deepEqual(await columnsOf(Dataset.fromExcel(at('orders-*.xlsx'), options)), expected);
  t.throws(() => Dataset.fromParquet('a', { delimiter: ';' }), { code: 'UNKNOWN_OPTION' });
  await refusal(t, read(at('orders-index.parquet'), { label: 'zip' }), 'MISSING_LABEL', /, row 4, column "zip"/);
  await refusal(t, read(at('orders-openpyxl.xlsx'), { label: 'zip' }), 'MISSING_LABEL', /"Sheet1", row 5, column/);
});

test.serial("Parquet's own types are read as their values", async (t) => {
  const columns = 'local zoned time amount half grade vector place.x place.name old_text'.split(' ');
  const [features, ids] = await columnsOf(
    read(at('kinds.parquet'), { columns, label: 'id', types: { id: 'string', amount: 'float64' } }),
  );
  t.deepEqual(ids, ['9007199254740993', '-5']);
  t.deepEqual(features, {
    local: ['2024-03-01T14:30:05', ''],
    zoned: ['2024-03-01T14:30:05Z', '2024-03-01T14:30:05.250Z'],
    time: ['14:30:05', '00:00:00'],
    amount: [-12.34, Number.NaN],
    half: [1.5, Number.NaN],
    grade: ['b', 'a'],
    vector: [
      [1, 2],
      [3, Number.NaN],
    ],
    'place.x': [1, Number.NaN],
    'place.name': ['here', ''],
    old_text: ['é', ''],
  });
  await refusal(t, read(at('kinds.parquet')), 'INVALID_CELL', /row 1, column "picture".*not UTF-8.*"columns"/);
});

test.serial('a sheet with titles, merged cells, formats and formulas gives its table', async (t) => {
  const options = { sheet: 'sales 2024', footerRows: 1, badRows: 'skip' };
  const warnings = await warningsDuring(async () => {
    t.deepEqual(await columnsOf(read(at('report.xlsx'), options)), {
      Region: ['North', 'North', 'South'],
      Zip: ['00501', '10115', '01234'],
      'Plan min': [6.125, 7.125, 10.125],
      'Plan max': [12.25, 14.25, 20.25],
      'Real min': [3, 1.5, Number.NaN],
      'Real max': [3, 4, Number.NaN],
      At: ['00:30:00', '09:30:00', '23:30:00'],
      Share: [0.06, 0.07, 0.1].map(Math.fround),
    });
  });
  t.deepEqual(
    warnings.map(({ code, message }) => [code, /\d+ in all.*/.exec(message)[0]]),
    [
      ['ROWS_SKIPPED', '1 in all, the first in row 9.'],
      ['FORMULA_VALUES', '1 in all, the first #DIV/0! in row 10.'],
    ],
  );
});

test.serial('one of several sheets is read only if no other could be meant', async (t) => {
  await refusal(t, read(at('months.xlsx'), { label: 'y' }), 'SHEET_ASSUMED', /"May" and "June".*sheet: "May"/);
  t.deepEqual(await columnsOf(read(at('months.xlsx'), { sheet: 'June' })), { X: [3], y: [4] });
  await refusal(t, read(at('codes.xlsx')), 'SHEET_ASSUMED', /"Data" and "Codes"/);
  t.deepEqual(await columnsOf(read(at('codes.xlsx'), { label: 'y' })), [{ x: [1, 3] }, [2, 4]]);
});

test.serial('what is doubtful in a workbook is refused', async (t) => {
  await refusal(t, read(at('report.xlsx')), 'AMBIGUOUS_FOOTER', /sheet "Sales 2024", row 11/);
  await refusal(t, read(at('report.xlsx'), { footerRows: 1 }), 'INVALID_ROW', /row 9.*badRows/);
  await refusal(t, read(at('report.xlsx'), { sheet: -1 }), 'INVALID_CELL', /column "double".*never calculated/);
  t.deepEqual(await columnsOf(read(at('report.xlsx'), { sheet: -1, columns: ['x'] })), { x: [1, 2] });
  await refusal(t, read(at('report.xlsx'), { sheet: 'Zero' }), 'SHEET_NOT_FOUND', /Did you mean "Zeros"/);
  await refusal(t, read(at('mac.xlsx')), 'INVALID_CELL', /row 2, column "next": the formula has no saved value/);
});

test.serial('an inline string that also has a value is read once', async (t) => {
  t.deepEqual((await columnsOf(read('test/fixtures/faults/tables/inline-strings.xlsx'))).code, [12, 34, 56]);
});

test.serial('dates count from 1904 where the workbook says so, and a duration is in days', async (t) => {
  const dataset = read(at('mac.xlsx'), { skipLines: 1, names: ['a', 'b', 'c'], columns: ['a', 'b'] });
  t.deepEqual(await columnsOf(dataset), { a: ['2024-03-01T14:30:05'], b: [1.5] });
});

test.serial('a file of another kind, or one that is cut short, is refused by name', async (t) => {
  for (const name of ['orders-zstd.parquet', 'orders-openpyxl.xlsx']) {
    const cut = save(readFileSync(at(name)).subarray(0, -30), name);
    await refusal(t, read(cut), 'INVALID_FILE', /orders-.*cut short/);
    await refusal(t, read(save('a,b\n1,2\n', `text-${name}`)), 'INVALID_FILE', /is not an? (Parquet|\.xlsx)/);
    await refusal(t, Dataset.fromCsv(at(name)), 'INVALID_FILE', /Dataset\.from(Parquet|Excel)/);
  }
  await refusal(t, read(save(Buffer.from('d0cf11e0a1b1', 'hex'), 'old.xlsx')), 'INVALID_FILE', /\.xls workbook/);
});

test.serial('a sheet or a row group that is too large is refused by its stated size', async (t) => {
  const book = readFileSync(at('orders-openpyxl.xlsx'));
  // An entry of a zip's directory has its size 22 bytes before its name.
  book.writeUInt32LE(600 * 2 ** 20, book.lastIndexOf('xl/worksheets/sheet1.xml') - 22);
  await refusal(t, read(save(book, 'large.xlsx')), 'LIMIT_EXCEEDED', /60[01] MiB.*at most 512/);

  // In the footer, a column's name is followed by its codec, its count of values and its size, as varints.
  const file = readFileSync(at('orders-gzip.parquet'));
  const size = file.lastIndexOf('paid\x15\x04\x16\x0c\x16') + 9;
  const twoGiB = Buffer.from('8080808010', 'hex');
  const large = Buffer.concat([file.subarray(0, size), twoGiB, file.subarray(size + 1)]);
  large.writeUInt32LE(file.readUInt32LE(file.length - 8) + 4, large.length - 8);
  await refusal(t, read(save(large, 'large.parquet')), 'LIMIT_EXCEEDED', /2147483648 bytes.*"paid".*at most 1 GiB/);
});

test.serial('totals and rulings in a sheet are no data', async (t) => {
  // A program may have named the totals row already, and must not lose another.
  for (const options of [{}, { footerRows: 1 }]) {
    const dataset = read('test/fixtures/faults/tables/table-with-totals.xlsx', options);
    t.deepEqual((await columnsOf(dataset)).y, [1, 4, 9, 16, 25]);
  }
  await refusal(t, read(at('ruled.xlsx')), 'AMBIGUOUS_FOOTER', /row 6/);
  t.deepEqual(await columnsOf(read(at('ruled.xlsx'), { footerRows: 1 })), { x: [1, 3], y: [2, 4] });
});

test.serial("a workbook's styles have a size limit too", async (t) => {
  const book = readFileSync(at('orders-openpyxl.xlsx'));
  book.writeUInt32LE(100 * 2 ** 20, book.lastIndexOf('xl/styles.xml') - 22);
  await refusal(t, read(save(book, 'styled.xlsx')), 'LIMIT_EXCEEDED', /styles.*100 MiB.*at most 64/);
});

test.serial('decimals are rounded once, and whole ones not at all', async (t) => {
  const types = { id: 'string', price: 'float64' };
  const expected = { id: ['100000000000000001', '-3'], price: [10000003.1, -0.07] };
  t.deepEqual(await columnsOf(read(at('decimals.parquet'), { types })), expected);
  t.is(new Set((await columnsOf(read('test/fixtures/faults/tables/decimal-ids.parquet'))).id).size, 200);
});

test.serial('a Parquet folder gives its partitions as columns', async (t) => {
  const part = readFileSync(at('decimals.parquet'));
  const folders = ['year=2023/region=a%2Fb %C3%A9', 'year=2024/region=__HIVE_DEFAULT_PARTITION__', '_temporary/0'];
  for (const name of folders) save(part, `run=1/spark/${name}/part-0.snappy.parquet`);
  save('crc', `run=1/spark/${folders[0]}/.part-0.snappy.parquet.crc`);
  const folder = dirname(save('', 'run=1/spark/_SUCCESS'));
  const partitions = await columnsOf(read(folder, { columns: ['year', 'region'] }));
  t.deepEqual(partitions, { year: [2023, 2023, 2024, 2024], region: ['a/b é', 'a/b é', '', ''] });
  t.deepEqual(await columnsOf(read(`${folder}/year=2024/*/*`, { columns: ['year'] })), { year: [2024, 2024] });
  t.is((await openTable(folder, {})).table.rowCount, 4);
  save('{}', 'run=1/spark/_delta_log/0.json');
  await refusal(t, read(folder), 'INVALID_FILE', /Delta/);
});

test.serial('a zip archive with one table is read as that table', async (t) => {
  t.deepEqual(await columnsOf(Dataset.fromCsv(at('zipped.zip'))), await columnsOf(Dataset.fromCsv(at('orders.csv'))));
  t.is((await openTable(at('zipped.zip'), {})).table.rowCount, 6);
  await refusal(t, Dataset.fromCsv(at('two.zip')), 'INVALID_FILE', /"train.csv".*"test.csv"/);
});
