// The Python that is fetched where a machine has none: a build of python-build-standalone, which uv uses too.
// To update it, take the versions and the checksums from download-metadata.json in uv's source.
import { InputError } from '../../common/errors.js';

const version = '3.12.16';
const release = '20261026';
const defaultSource = 'https://github.com/astral-sh/python-build-standalone/releases/download';

const pins: Readonly<Record<string, readonly [target: string, sha256: string]>> = {
  'linux x64': ['x86_64-unknown-linux-gnu', 'ce4f6d0a6cfdb3bed6e44c2f9affd85943c76a42e25ad3a259002f31d6fb8a20'],
  'linux arm64': ['aarch64-unknown-linux-gnu', 'bb4b6392670c5d3f93876996fcaa19858a4a413a0c7720144c18b0d6f1f0db2d'],
  'darwin arm64': ['aarch64-apple-darwin', '353d5f1b4fd2715e7053f12f068435d5bbad16b91e057006b5d01e0925709a7e'],
  'win32 x64': ['x86_64-pc-windows-msvc', '1f2ab53880fc67ea323398c6388e05af28addc99a8e389209f08a51fdff4b149'],
};

export interface PythonBuild {
  /** For people. */
  readonly title: string;
  readonly url: URL;
  readonly sha256: string;
  /** Its path below the archive's one folder. */
  readonly interpreter: string;
}

function source(): URL {
  const mirror = process.env.TENSORHELM_PYTHON_MIRROR || defaultSource;
  if (/^(https?|file):\/\//i.test(mirror) && URL.canParse(mirror)) return new URL(mirror);
  // The value is left out, because it may hold a password.
  throw new InputError(
    'INVALID_OPTION',
    `TENSORHELM_PYTHON_MIRROR must be an https:, http: or file: URL, which takes the place of ${defaultSource}.`,
  );
}

/** The checksum of a build of the mirror's own, if the user gave one. */
function ownChecksum(): string | undefined {
  const { TENSORHELM_PYTHON_SHA256: sha256, TENSORHELM_PYTHON_MIRROR: mirror } = process.env;
  if (!sha256) return undefined;
  if (mirror && /^[\da-f]{64}$/i.test(sha256)) return sha256.toLowerCase();
  const fault = mirror ? `must be 64 hexadecimal digits, but is "${sha256}"` : 'needs TENSORHELM_PYTHON_MIRROR';
  throw new InputError('INVALID_OPTION', `TENSORHELM_PYTHON_SHA256 ${fault}. Unset it to use the pinned build.`);
}

/** Gives nothing for a platform that TensorFlow has no build for. */
export function pythonBuild(os: NodeJS.Platform, arch: string): PythonBuild | undefined {
  const [target, pinned] = pins[`${os} ${arch}`] ?? [];
  if (!pinned) return undefined;
  const url = source();
  const file = `cpython-${version}%2B${release}-${target}-install_only_stripped.tar.gz`;
  url.pathname = `${url.pathname.replace(/\/+$/, '')}/${release}/${file}`;
  const sha256 = ownChecksum() ?? pinned;
  const title = sha256 === pinned ? `Python ${version}` : "the mirror's own Python";
  return { title, url, sha256, interpreter: os === 'win32' ? 'python.exe' : 'bin/python3' };
}
