// Fails on a public name whose hover has no sentence, and on an example that does not compile.
import { faultsOfExamples } from './examples.js';
import { publicNames } from './public-names.js';
import { report } from './report.js';

/** Two words and a full stop, without what is in links. */
function hasSentence(summary: string): boolean {
  const text = summary.replace(/\{@link[^}]*\}|\[[^\]]*\]\([^)]*\)|https?:\S+/g, '');
  return /\w\S*\s+\S*\w.*\.(\s|$)/s.test(text);
}

const names = publicNames();
const bare = names.filter(({ summary }) => !hasSentence(summary));
report(
  [...bare.map(({ name, place }) => `${place}: ${name} needs a sentence.`), ...faultsOfExamples(names)],
  `${names.length} public names have a sentence, and ${names.flatMap(({ examples }) => examples).length} examples compile.`,
);
