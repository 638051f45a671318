// Tries every option of the table, which takes some minutes. Run it when Keras's version changes.
//
//   node --import tsx test/tf/options/audit.ts ['PATTERN of lines such as "layers.dense useBias"']
import { baseOf, optionsOf, rows } from './probe.js';
import { faultOf, reasonToSkip } from './verdicts.js';

const cases = Object.keys(rows).flatMap((kind) => optionsOf(kind).map((option) => ({ kind, option, more: {} })));

// A wrapper can lose its layer's options: `bidirectional` copies them, and the others may bypass the layer's call.
const wrapped = {
  bidirectional: ['gru', 'lstm', 'simpleRnn', 'rnn', 'convLstm1d'],
  timeDistributed: ['dense', 'dropout'],
  rnn: ['gruCell'],
};
for (const [within, names] of Object.entries(wrapped)) {
  for (const kind of names.map((name) => `layers.${name}`)) {
    const args = within === 'bidirectional' ? baseOf(kind).args : baseOf('layers.gru').args;
    // `bidirectional` sets the direction and the padded outputs itself, and a wrapper has its own dtype.
    const options = Object.keys(rows[kind].parameters).filter(
      (name) => !/^(goBackwards|zeroOutputForMask|dtype|noiseShape)$/.test(name),
    );
    cases.push(...options.map((option) => ({ kind, option, more: { within, args } })));
  }
}

const wanted = new RegExp(process.argv[2] ?? '');
let [tried, faults] = [0, 0];
for (const { kind, option, more } of cases) {
  const label = `${kind} ${option}${more.within ? ` in ${more.within}` : ''}`;
  if (!wanted.test(label) || reasonToSkip(kind, option)) continue;
  const fault = await faultOf(kind, option, more).catch((error) => `fails: ${error.message.split('\n')[0]}`);
  if (fault) console.log(`${label} ${fault}`);
  tried++;
  faults += Number(Boolean(fault));
}
console.log(`${tried} options, ${faults} faults`);
process.exitCode = faults > 0 ? 1 : 0;
