// Builds the managed environment from the few sources that define it, before the rest is copied into the image.
import { resolveEnvironment } from '../../ts/sidecar/environment.js';

console.log((await resolveEnvironment()).python);
