// A table that Spark, Hive or pyarrow has written as a folder of files.
import { dirname, join, sep } from 'node:path';
import { unescape as percentDecode } from 'node:querystring';
import { glob } from 'tinyglobby';
import { InputError } from '../../common/errors.js';
import { readHead } from '../files/bytes.js';
import { byName, type FoundFile } from '../files/locate.js';

/** The columns that a file's folders stand for, as `region=north` does. */
export type Partition = ReadonlyMap<string, string | null>;

const partitionName = /^([^=]+)=(.*)$/s;

/** What writers keep beside the data, such as _SUCCESS, _temporary and checksums. */
export const isBookkeeping = (name: string): boolean => /^[_.][^=]*$|\.crc$|_\$folder\$$/.test(name);

/** The files of the table in a folder. There are none if the folder holds something else. */
export async function parquetFilesIn(folder: FoundFile): Promise<FoundFile[]> {
  const paths = await glob(['**/*', '.hoodie/*'], { cwd: folder.path });
  const files = paths
    .filter((path) => !path.split('/').some(isBookkeeping))
    .sort(byName)
    .map((path) => ({ path: join(folder.path, path), name: join(folder.name, path) }));
  const ends = await Promise.all([...files.slice(0, 1), ...files.slice(-1)].map((file) => readHead(file, 3)));
  if (!ends.every(({ head }) => head.toString() === 'PAR')) return [];
  if (!paths.some((path) => /^(?:_delta_log|\.hoodie)\//.test(path))) return files;
  const problem = 'is a Delta or Hudi table, whose files also hold the rows that were changed or deleted';
  throw new InputError('INVALID_FILE', `${folder.name} ${problem}. Write its rows to plain Parquet.`);
}

/** For each file. Of the folders that all the files share, only the partitions at the end count. */
export function partitionsOf(files: readonly FoundFile[]): Partition[] {
  const paths = files.map(({ path }) => dirname(path).split(sep));
  const isRoot = (name: string): boolean => !partitionName.test(name);
  const [first = []] = paths;
  const fork = first.findIndex((name, depth) => paths.some((path) => path[depth] !== name));
  const root = (fork < 0 ? first : first.slice(0, fork)).findLastIndex(isRoot);
  return paths.map((path) => {
    const partition = new Map<string, string | null>();
    for (const name of path.slice(root + 1)) {
      const [, key, value = ''] = partitionName.exec(name) ?? [];
      if (key) partition.set(percentDecode(key), value === '__HIVE_DEFAULT_PARTITION__' ? null : percentDecode(value));
    }
    return partition;
  });
}
