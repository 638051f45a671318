export default {
  files: ['test/**/*.test.ts'],
  extensions: { ts: 'module' },
  nodeArguments: ['--import=tsx'],
  // Each file gets a process and so a sidecar of its own, as an application would.
  workerThreads: false,
  concurrency: 2,
  timeout: '5m',
};
