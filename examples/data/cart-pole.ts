// A pole on a cart, with the constants of Barto, Sutton and Anderson (1983). Each step that it stays up is a reward of 1.
const [gravity, poleMass, totalMass, halfLength, push, seconds] = [9.8, 0.1, 1.1, 0.5, 10, 0.02];

export class CartPole {
  /** The cart's place and speed, and the pole's angle and its rate. */
  state: [number, number, number, number] = [small(), small(), small(), small()];
  steps = 0;

  get done(): boolean {
    return Math.abs(this.state[0]) > 2.4 || Math.abs(this.state[2]) > (12 * Math.PI) / 180 || this.steps >= 200;
  }

  /** 0 pushes to the left, and 1 to the right. */
  step(action: number): void {
    const [place, speed, angle, turn] = this.state;
    const [sin, cos] = [Math.sin(angle), Math.cos(angle)];
    const shove = ((action === 1 ? push : -push) + poleMass * halfLength * turn ** 2 * sin) / totalMass;
    const swing = (gravity * sin - cos * shove) / (halfLength * (4 / 3 - (poleMass * cos ** 2) / totalMass));
    const drive = shove - (poleMass * halfLength * swing * cos) / totalMass;
    this.state = [place + seconds * speed, speed + seconds * drive, angle + seconds * turn, turn + seconds * swing];
    this.steps++;
  }
}

function small(): number {
  return (Math.random() - 0.5) / 10;
}
