import test from 'ava';

export const isWindows = process.platform === 'win32';

/** For a test that needs signals, process groups or symbolic links. scripts/wine has their counterparts. */
export const posixTest = isWindows ? test.skip : test;

/** The variables that make `folder` the temporary one. */
export const temporaryIn = (folder) => (isWindows ? { TEMP: folder, TMP: folder } : { TMPDIR: folder });
