import { columns, Dataset, DNNClassifier, LinearRegressor, type SparseTensor, type Tensor, tf } from 'tensorhelm';

const numbers = Dataset.fromSlices({ x: new Float32Array(2), n: new Int32Array(2) });
for await (const { n } of numbers
  .filter(({ x }) => tf.greater(x, 0))
  .split(0.5)[0]
  .batch(2))
  n satisfies Tensor<'int32'>;
// @ts-expect-error There is no such feature.
numbers.map(({ y }) => y);
for await (const [{ x }, line] of numbers.zip(Dataset.fromTextLines('a.txt'))) {
  x satisfies Tensor<'float32'>;
  line satisfies Tensor<'string'>;
}
for await (const { line } of Dataset.zip({ numbers, line: Dataset.fromTfRecord('a') })) line satisfies Tensor<'string'>;

const features = { id: 'int64', tags: { dtype: 'string', sparse: true } } as const;
for await (const [{ tags }, id] of Dataset.fromTfRecord('a', { features, label: 'id' })) {
  tags satisfies SparseTensor<'string'>;
  id satisfies Tensor<'int64'>;
}
for await (const [, name] of Dataset.fromImageFolder('a', { size: [8, 8] })) name satisfies Tensor<'string'>;
for await (const [, id] of Dataset.fromImageFolder('a', { classes: ['x'] })) id satisfies Tensor<'int64'>;

const table = Dataset.fromCsv('a.csv', { label: 'income' });
// @ts-expect-error A misspelt option.
Dataset.fromCsv('a.csv', { label: 'income', delimeter: ';' });

const classifier = new DNNClassifier({ hiddenUnits: [4], featureColumns: [columns.embedding('city')] });
await classifier.train({ input: table.batch(2) });
(await classifier.evaluate(table.batch(2))).accuracy satisfies number;
(await classifier.predict({ city: ['Bern'] })).probabilities satisfies Tensor<'float32'>;
(await classifier.predict([{ city: 'Bern' }]))[0]?.classIds;
// @ts-expect-error A regressor has no accuracy.
(await new LinearRegressor().evaluate(table.batch(2))).accuracy;
// @ts-expect-error A network needs its layers.
new DNNClassifier({});
// @ts-expect-error Numbers have no ids to embed.
columns.embedding(columns.numeric('age'));
