// Search by meaning: finds the passages whose embeddings are nearest to that of a question.
import { parseArgs } from 'node:util';
import { compute, loadModel, type Tensor, tf } from 'tensorhelm';

const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: { pretrained: { type: 'string', default: 'hf://sentence-transformers/all-MiniLM-L6-v2' } },
});
const question = positionals.join(' ') || 'Someone took my wallet';
const passages = [
  'Report a lost or stolen card in the app, and we block it at once.',
  'Transfers abroad take two to four working days.',
  'You can change your PIN at any cash machine.',
  'Interest on savings is paid on the first of each month.',
  'To close your account, first move its balance elsewhere.',
];

const encoder = await loadModel(flags.pretrained);
const embed = async (text: string[]) => (await encoder.predict({ text })).embedding as Tensor<'float32'>;
const cosines = await compute(
  (all, one) =>
    tf.matmul(tf.math.l2Normalize(one, { axis: 1 }), tf.math.l2Normalize(all, { axis: 1 }), { transposeB: true }),
  await embed(passages),
  await embed([question]),
);

const { values, indices } = cosines.topK(3);
for (const [place, index] of indices.data.entries())
  console.log(`${values.data[place]?.toFixed(2)} ${passages[index]}`);
