import type { Host } from '../host';

const PREFIX = 'gearsheet.';

/** JSON in the host's storage. What the storage refuses is kept until the pane closes. */
export class Memory {
  private readonly unstored = new Map<string, unknown>();

  constructor(private readonly storage: Host['storage']) {}

  get(key: string): unknown {
    if (this.unstored.has(key)) return this.unstored.get(key);
    try {
      return JSON.parse(this.storage().getItem(PREFIX + key) ?? 'null');
    } catch {
      return null;
    }
  }

  /** The stored value if it is one of the allowed ones. */
  choice<Value>(key: string, allowed: readonly Value[]): Value | undefined {
    const stored = this.get(key);
    return allowed.find((value) => value === stored);
  }

  /** False if the storage is blocked or full. */
  set(key: string, value: unknown): boolean {
    try {
      this.storage().setItem(PREFIX + key, JSON.stringify(value));
      this.unstored.delete(key);
      return true;
    } catch {
      this.unstored.set(key, value);
      return false;
    }
  }
}
