// These make up machines out of shell scripts and symbolic links.
const posixOnly = ['test/sidecar/cache.test.ts', 'test/sidecar/environment.test.ts'];

export default {
  files: [
    'test/**/*.test.ts',
    '!test/doors/**',
    ...(process.platform === 'win32' ? posixOnly.map((file) => `!${file}`) : []),
  ],
  extensions: { ts: 'module' },
  nodeArguments: ['--import=tsx'],
  // Each file gets a process and so a sidecar of its own, as an application would.
  workerThreads: false,
  concurrency: 2,
  timeout: '5m',
};
