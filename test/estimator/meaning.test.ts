// What a model's numbers mean, where a guess would be silently wrong. One file, so that they share a sidecar.
import './fast-paths.js';
import './metric-direction.js';
import './vocabularies.js';
import './runs.js';
