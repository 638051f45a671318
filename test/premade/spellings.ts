// The one reader of values, on its own. No sidecar is needed.
import test from 'ava';
import fc from 'fast-check';
import { readColumn } from '../../dist/calls/cells.js';

const read = (values, format) => readColumn(values, format, 'x').values;
const dates = { kind: 'date', asText: true, firstYear: 1974, hasHours: true, hasZones: false };
const days = { ...dates, hasHours: false };

test('each way in which Intl and Date write a moment is read as that moment', (t) => {
  const locales = ['en-US', 'en-GB', 'en-AU', 'de-DE', 'fr-FR', 'es-ES', 'pt-BR', 'it-IT', 'nl-NL', 'sv-SE', 'ja-JP'];
  const styles = locales.flatMap((locale) =>
    ['short', 'medium'].map(
      (dateStyle) => new Intl.DateTimeFormat(locale, { dateStyle, timeStyle: 'medium', timeZone: 'UTC' }),
    ),
  );
  const writers = [
    ...styles.map((style) => (date) => style.format(date)),
    (date) => date.toLocaleString('en-US', { dateStyle: 'full', timeStyle: 'long', timeZone: 'UTC' }),
    (date) => date.toUTCString(),
    (date) => date.toISOString(),
    (date) => date,
  ];
  const anyDate = fc.date({ min: new Date('1975-01-01'), max: new Date('2070-01-01'), noInvalidDate: true });
  // The training data has shown which field is the day.
  const orderOf = (write) =>
    /^0?1\/31/.test(write(new Date('2024-01-31T13:00Z'))) ? 'month-day-year' : 'day-month-year';
  const property = fc.property(anyDate, (date) => {
    for (const write of writers) {
      const [seconds] = read([write(date)], { ...dates, asText: false, hasSeconds: true, order: orderOf(write) });
      t.is(Math.floor(seconds as number), Math.floor(+date / 1000), `${write(date)}`);
    }
  });
  fc.assert(property, { seed: 1, numRuns: 60 });
});

test('days are read in the spellings of spreadsheets, logs and databases', (t) => {
  const range = [19_000, 20_000];
  const spellings = [
    '14-Jan-24',
    '14JAN2024',
    'Jan. 14th, 2024',
    'Sunday, January 14, 2024',
    '14. Januar 2024',
    '14 de enero de 2024',
    '2024年1月14日',
    '２０２４/１/１４',
    '20240114',
    20240114,
    45305,
    Date.UTC(2024, 0, 14),
    'Sun Jan 14 10:00:00 +0000 2024',
    '2024-01-14 00:00:00+09:00',
    ' 14.1.24 ',
    new Date(2024, 0, 14),
  ];
  for (const text of spellings) t.deepEqual(read([text], { ...days, range }), ['2024-01-14'], `${text}`);
  t.deepEqual(read(['Jan-24', '2024-01', 'January 2024', '01/2024'], days), Array(4).fill('2024-01-01'));
  t.deepEqual(read(['NA', ' ', '0000-00-00', 'Null', '-', null, new Date(Number.NaN)], days), Array(7).fill(undefined));
  for (const text of ['soon', '2023-02-29', '14-Jan', '16:30', '2024-01-14 25:00', 12_345, 'before 2024-01-14']) {
    t.throws(() => read(['', text], { ...days, range }), { code: 'INVALID_CELL', message: /^Row 1, column "x"/ });
  }
});

test('a Date at the local midnight is that day in any zone', (t) => {
  const { TZ } = process.env;
  for (const zone of ['Asia/Tokyo', 'America/Los_Angeles']) {
    process.env.TZ = zone;
    t.deepEqual(read([new Date(2024, 0, 14), new Date('2024-01-14')], days), ['2024-01-14', '2024-01-14']);
  }
  if (TZ === undefined) Reflect.deleteProperty(process.env, 'TZ');
  else process.env.TZ = TZ;
});

test('zones count where the training data had them', (t) => {
  const given = ['2024-01-14T23:30-05:00', 'Mon Jan 15 2024 10:00:00 GMT+0530 (India Standard Time)'];
  t.deepEqual(read(given, { ...dates, hasZones: true }), ['2024-01-15T04:30', '2024-01-15T04:30']);
  t.deepEqual(read(given, dates), ['2024-01-14T23:30', '2024-01-15T10:00']);
});

test('the order of day and month comes from training, never from other rows, and is never guessed', (t) => {
  const dayFirst = { ...days, order: 'day-month-year' };
  t.deepEqual(read(['1/2/2024'], dayFirst), ['2024-02-01']);
  t.deepEqual(read(['1/13/2024', '3/3/2024'], dayFirst), ['2024-01-13', '2024-03-03']);
  t.throws(() => read(['1/2/2024', '1/13/2024'], dayFirst), { code: 'AMBIGUOUS_DATE' });
  t.deepEqual(read(['3/3/24'], days), ['2024-03-03']);
  t.deepEqual(read(['2/1/2024'], { ...days, isMonthly: true }), ['2024-02-01']);
  for (const given of [['1/2/2024'], ['13/1/2024', '1/2/2024'], ['24-01-14']]) {
    t.throws(() => read(given, days), { code: 'AMBIGUOUS_DATE', message: /"x".*dateOrder/ });
  }
});

test('times alone are read on either clock', (t) => {
  const given = ['12:05 AM', '12:05:09 p.m.', '4 PM', '9:07', '36:15:00', '1899-12-30 16:22'];
  t.deepEqual(read(given, { kind: 'time', asText: true }), [
    '00:05:00',
    '12:05:09',
    '16:00:00',
    '09:07:00',
    '36:15:00',
    '16:22:00',
  ]);
  t.throws(() => read(['noon'], { kind: 'time' }), { code: 'INVALID_CELL' });
});

test('each way in which Intl writes an amount is read as that amount', (t) => {
  const locales = ['en-US', 'de-DE', 'de-CH', 'fr-FR', 'pt-BR', 'en-IN', 'sv-SE', 'nl-NL', 'ja-JP'];
  const styles = [
    [undefined, {}],
    ['€', { style: 'currency', currency: 'EUR' }],
    ['€', { style: 'currency', currency: 'EUR', currencyDisplay: 'code', currencySign: 'accounting' }],
    ['r$', { style: 'currency', currency: 'BRL', currencyDisplay: 'narrowSymbol', currencySign: 'accounting' }],
    ['kg', { style: 'unit', unit: 'kilogram' }],
  ];
  const writers = locales.flatMap((locale) =>
    styles.map(([unit, options]) => [unit, new Intl.NumberFormat(locale, { minimumFractionDigits: 2, ...options })]),
  );
  const property = fc.property(fc.integer({ min: -1e9, max: 1e9 }), (cents) => {
    for (const [unit, { format }] of writers)
      t.is(read([format(cents / 100)], { kind: 'number', unit })[0], cents / 100, format(cents / 100));
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

test('a number that may be on another scale is refused', (t) => {
  const refuses = (value, reading, code) => t.throws(() => read([value], { kind: 'number', ...reading }), { code });
  refuses('12 lb', { unit: 'kg' }, 'MIXED_COLUMN');
  refuses('5k', {}, 'MIXED_COLUMN');
  refuses('€5', { unit: '$' }, 'MIXED_COLUMN');
  refuses('12%', { range: [0, 100] }, 'MIXED_COLUMN');
  refuses(45, { unit: '%', range: [0, 0.9] }, 'AMBIGUOUS_NUMBER');
  refuses('1,234', { range: [0, 9] }, 'AMBIGUOUS_NUMBER');
  refuses('A12', {}, 'INVALID_CELL');
  t.deepEqual(read(['1.234'], { kind: 'number', decimal: ',', range: [0, 5000] }), [1234]);
  t.deepEqual(read(['1.234'], { kind: 'number', decimal: ',', range: [0, 9] }), [1.234]);
  t.deepEqual(
    read(['USD 5', '$ -', '($1,200)', '7', { toJSON: () => '8.50' }], { kind: 'number', unit: '$' }),
    [5, 0, -1200, 7, 8.5],
  );
  t.deepEqual(read([-999, '-999', 1], { kind: 'number', missing: ['-999'], fallback: 0 }), [0, 0, 1]);
});

test('a category is found in any case, padding, composition and width, and a code without its zeros', (t) => {
  const reading = { kind: 'category', vocabulary: ['Zürich', 'New York', 'Straße', '02134', 'TRUE', 'カナ'] };
  const given = ['ZU\u0308RICH\u00a0', ' new  york', 'STRASSE', 2134, true, 'ｶﾅ', 'Bern ', 'n/A'];
  t.deepEqual(read(given, reading), [...reading.vocabulary, 'Bern', undefined]);
  t.deepEqual(read(['NA'], { kind: 'category', vocabulary: ['NA'], missing: [] }), ['NA']);
});

test('tags are the same as an array, as JSON, and with any separator', (t) => {
  const reading = { kind: 'tags', separator: '|', vocabulary: ['c++', 'sci-fi'] };
  const given = ['Sci-Fi | C++', ['c++', 'sci-fi', 'new'], '["sci-fi", "c++"]', '{c++,sci-fi}', 'c++; sci-fi'];
  t.deepEqual(read(given, reading), Array(5).fill('c++|sci-fi'));
});
