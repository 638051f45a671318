import type { Tally } from '../runtime/hooks.js';
import type { LiveModel } from '../runtime/live-model.js';
import { Display } from '../runtime/progress.js';

/** How often the bar's metrics are computed. */
const metricsMilliseconds = 250;

/** A progress bar that also shows the training metrics, which only the sidecar can compute. */
export class TrainingBar extends Display {
  #shownTime = Number.NEGATIVE_INFINITY;

  report(tally: Tally, model: LiveModel): void {
    this.update(tally);
    if (performance.now() - this.#shownTime < metricsMilliseconds) return;
    this.#shownTime = performance.now();
    // If the sidecar has died, the segment reports it.
    model.metrics(tally.metricSums).then(
      (metrics) => Object.assign(this, { metrics }),
      () => {},
    );
  }
}
