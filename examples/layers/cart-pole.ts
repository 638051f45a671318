// Balances a pole by policy gradients: each action is a label, weighted by how much better than usual the game then went.
import { Estimator, tf } from 'tensorhelm';
import { CartPole } from '../data/cart-pole.js';

const model = Estimator.fromLayers(
  [tf.layers.dense({ units: 32, activation: 'tanh' }), tf.layers.dense({ units: 1, activation: 'sigmoid' })],
  { loss: 'binaryCrossentropy', optimizer: tf.optimizers.adam({ learningRate: 0.03 }) },
);
await model.setup({
  spec: [
    { dtype: 'float32', shape: [4] },
    { dtype: 'float32', shape: [] },
    { dtype: 'float32', shape: [] },
  ],
});
const mean = (values: number[]) => values.reduce((sum, value) => sum + value) / values.length;

for (let round = 1, reward = 0; reward <= (process.argv.includes('--quick') ? 60 : 195); round++) {
  const games = Array.from({ length: 100 }, () => new CartPole());
  const moves: { game: CartPole; state: number[]; step: number; action: number }[] = [];
  for (let live = games; live.length > 0; live = live.filter((game) => !game.done)) {
    const chances = (await model.predict(live.map((game) => game.state))).data;
    for (const [index, game] of live.entries()) {
      const action = Number(Math.random() < Number(chances[index]));
      moves.push({ game, state: game.state, step: game.steps, action });
      game.step(action);
    }
  }
  const returns = moves.map(({ game, step }) => (game.steps < 200 ? 1 - 0.97 ** (game.steps - step) : 1));
  const usual = mean(returns);
  await model.trainOnBatch([
    moves.map((move) => move.state),
    moves.map((move) => move.action),
    returns.map((value) => value - usual),
  ]);
  reward = mean(games.map((game) => game.steps));
  console.log(`round=${round} reward=${reward.toFixed(1)}`);
}
