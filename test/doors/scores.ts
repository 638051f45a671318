// The scores by their definitions, from what `predict` gives for rows.
const mean = (values) => values.reduce((sum, value) => sum + Number(value), 0) / values.length;

/** A regressor's one number, whatever its output is called, or the last of an embedding. */
export const numberIn = (result) =>
  typeof result === 'number' ? result : numberIn(Object.values(result).at(Array.isArray(result) ? -1 : 0));

function regressionScores(results, labels) {
  const errors = results.map((result, at) => numberIn(result) - labels[at]);
  const loss = mean(errors.map((error) => error ** 2));
  const variance = mean(labels.map((label) => (label - mean(labels)) ** 2));
  const coverage = mean(results.map(({ lower, upper }, at) => lower <= labels[at] && labels[at] <= upper));
  return { loss, rmse: Math.sqrt(loss), mae: mean(errors.map(Math.abs)), r2: 1 - loss / variance, coverage };
}

function classScores(results, labels, classes, positive = classes[1]) {
  const examples = results.map((result, at) => ({ ...result, label: labels[at] }));
  const ofClass = (name) => examples.filter(({ label }) => label === name);
  const accuracy = (some) => mean(some.map(({ classes, label }) => classes === label));
  const [negatives, positives] = classes.map(ofClass);
  const order = (a, b) => (1 + Math.sign(a.probabilities[1] - b.probabilities[1])) / 2;
  return {
    loss: mean(examples.map(({ probabilities, label }) => -Math.log(probabilities[classes.indexOf(label)]))),
    accuracy: accuracy(examples),
    balancedAccuracy: mean(classes.map(ofClass).map(accuracy)),
    auc: mean(positives.flatMap((positive) => negatives.map((negative) => order(positive, negative)))),
    precision: accuracy(examples.filter(({ classIds }) => classes[classIds] === positive)) || 0,
    recall: accuracy(ofClass(positive)),
  };
}

/** `model` embeds the answers. */
export async function searchScores(results, answers, model) {
  const distinct = [...new Set(answers)];
  const candidates = await model.predict(distinct);
  const dot = (a, b) => a.embedding.reduce((sum, value, at) => sum + value * b.embedding[at], 0);
  const searches = results.map((query, at) => {
    const powers = candidates.map((candidate) => Math.exp(20 * dot(query, candidate)));
    const own = powers[distinct.indexOf(answers[at])];
    return { share: own / powers.reduce((a, b) => a + b), rank: powers.filter((power) => power >= own).length };
  });
  return {
    loss: mean(searches.map(({ share }) => -Math.log(share))),
    accuracy: mean(searches.map(({ rank }) => rank === 1)),
    recallAt10: mean(searches.map(({ rank }) => rank <= 10)),
    mrr: mean(searches.map(({ rank }) => 1 / rank)),
  };
}

function tagScores(results, labels, classes) {
  const decisions = results.flatMap((result, at) =>
    classes.map((tag, id) => ({
      tag,
      said: result.classes.includes(tag),
      is: labels[at].includes(tag),
      probability: result.probabilities[id],
    })),
  );
  const precision = (some) => mean(some.filter(({ said }) => said).map(({ is }) => is));
  const recall = (some) => mean(some.filter(({ is }) => is).map(({ said }) => said));
  const f1 = (some) => 2 / (1 / precision(some) + 1 / recall(some)) || 0;
  return {
    loss: mean(decisions.map(({ is, probability }) => -Math.log(is ? probability : 1 - probability))),
    f1: f1(decisions),
    precision: precision(decisions),
    recall: recall(decisions),
    macroF1: mean(classes.map((name) => f1(decisions.filter(({ tag }) => tag === name)))),
    accuracy: mean(results.map((result, at) => `${result.classes}` === `${labels[at]}`)),
  };
}

/** A whole weight counts as that many copies of its row. */
export const weighted = (values, rows) => values.flatMap((value, at) => Array(rows[at].copies ?? 1).fill(value));

export const scoresOf = (results, labels, classes, positive?) =>
  classes
    ? (Array.isArray(labels[0]) ? tagScores : classScores)(results, labels, classes, positive)
    : regressionScores(results, labels);
