import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { digest } from './digest.ts';
import { makeIgnoredFolder } from './files.ts';
import { markUsed } from './trim.ts';

/**
 * JSON values by key, one file each, so that runs share a folder safely and two folders merge by copying.
 * An entry carries a checksum: one that is damaged or only half written is a miss, and is written anew.
 */
export class Cache {
  readonly #root: string;
  readonly #version: string;
  readonly #read: boolean;

  /** Entries made under another `version` are never found. With `read` off, none is. */
  constructor(root: string, version: string, read = true) {
    this.#root = root;
    this.#version = version;
    this.#read = read;
  }

  #locate(key: unknown) {
    const name = digest(this.#version, key);
    return { name, file: path.join(this.#root, 'results', name) };
  }

  get<Value>(key: unknown): Value | undefined {
    if (!this.#read) return undefined;
    const { name, file } = this.#locate(key);
    try {
      const [checksum, json = ''] = readFileSync(file, 'utf8').split('\n');
      markUsed(file);
      return checksum === digest(name, json) ? (JSON.parse(json) as Value) : undefined;
    } catch {
      return undefined;
    }
  }

  set(key: unknown, value: unknown): void {
    const { name, file } = this.#locate(key);
    const json = JSON.stringify(value);
    try {
      if (!existsSync(path.dirname(file))) {
        makeIgnoredFolder(this.#root);
        mkdirSync(path.dirname(file), { recursive: true });
      }
      writeFileSync(file, `${digest(name, json)}\n${json}`);
    } catch {
      // A cache that cannot be written costs time and changes no result.
    }
  }

  async remember<Value>(key: unknown, compute: () => Promise<Value>): Promise<Value> {
    const known = this.get<Value>(key);
    if (known !== undefined) return known;
    const value = await compute();
    this.set(key, value);
    return value;
  }
}
