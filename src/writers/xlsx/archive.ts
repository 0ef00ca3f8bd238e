// The zip container of an .xlsx file (PKWARE APPNOTE 4.3). The directory is read here because fflate's own
// unzip cannot be stopped when an entry unpacks to more than it declares.
import { Inflate, strFromU8 } from 'fflate';
import { FILE_TEXT } from '../../i18n/reopen';
import { fill, UserError } from '../../i18n/text';
import { checkXlsxSize, MAX_UNPACKED_BYTES, MEGABYTE } from './limits';

const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50, compoundFile: 0xe011cfd0 };
const END_LENGTH = 22;
const LOCATOR_LENGTH = 20;
/** In place of a number that stands in the Zip64 field. */
const SEE_ZIP64 = 0xffffffff;
const METHODS = { stored: 0, deflated: 8 };
/** Deflate expands at most about 1,000 times, so one step yields at most 16 MB. */
const STEP = 16 * 1024;

interface Entry {
  readonly name: string;
  readonly method: number;
  readonly packed: Uint8Array;
  readonly declaredSize: number;
}

/** Hands a part to `take` piece by piece. False if there is no such part. */
export type Archive = (name: string, take: (piece: Uint8Array) => void) => boolean;

function readDirectory(bytes: Uint8Array): Entry[] {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const short = (at: number) => view.getUint16(at, true);
  const long = (at: number) => view.getUint32(at, true);
  const wide = (at: number) => long(at) + long(at + 4) * 2 ** 32;
  if (long(0) === SIGNATURES.compoundFile) throw new UserError(FILE_TEXT.lockedOrOld);

  let end = bytes.length - END_LENGTH;
  while (long(end) !== SIGNATURES.end) end--;
  const isZip64 = end >= LOCATOR_LENGTH && long(end - LOCATOR_LENGTH) === SIGNATURES.locator64;
  let at = isZip64 ? wide(wide(end - LOCATOR_LENGTH + 8) + 48) : long(end + 16);

  const entries: Entry[] = [];
  while (long(at) === SIGNATURES.entry) {
    const extrasAt = at + 46 + short(at + 28);
    const extrasEnd = extrasAt + short(at + 30);
    let zip64 = extrasAt;
    while (zip64 < extrasEnd && short(zip64) !== 1) zip64 += 4 + short(zip64 + 2);
    let widened = 0;
    const [declaredSize, packedSize, header] = [24, 20, 42].map((field) =>
      long(at + field) === SEE_ZIP64 && zip64 < extrasEnd
        ? wide(zip64 + 4 + 8 * widened++)
        : long(at + field),
    );
    const start = header + 30 + short(header + 26) + short(header + 28);
    const name = strFromU8(bytes.subarray(at + 46, extrasAt));
    entries.push({
      name,
      method: short(at + 10),
      packed: bytes.subarray(start, start + packedSize),
      declaredSize,
    });
    at = extrasEnd + short(at + 32);
  }
  // Entries that share their bytes could make a small file endless work.
  if (entries.reduce((total, { packed }) => total + packed.length, 0) > bytes.length)
    throw new Error('Entries overlap.');
  return entries;
}

function unpack({ method, packed, declaredSize }: Entry, take: (piece: Uint8Array) => void): void {
  let size = 0;
  const counted = (piece: Uint8Array) => {
    size += piece.length;
    if (size > declaredSize) throw new UserError(fill(FILE_TEXT.understated, MAX_UNPACKED_BYTES / MEGABYTE));
    take(piece);
  };
  if (method === METHODS.stored) return counted(packed);
  if (method !== METHODS.deflated) throw new Error(`Unknown compression method ${method}.`);
  const inflate = new Inflate(counted);
  for (let at = 0; at < packed.length; at += STEP)
    inflate.push(packed.subarray(at, at + STEP), at + STEP >= packed.length);
}

/** Part names ignore case. */
function keyOf(name: string): string {
  return name.replace(/\\/g, '/').replace(/^\//, '').toLowerCase();
}

/** Checks the declared sizes against the limit, and then every entry against its declared size. */
export function openArchive(bytes: Uint8Array): Archive {
  checkXlsxSize(bytes.length);
  const entries = readDirectory(bytes);
  if (entries.reduce((total, { declaredSize }) => total + declaredSize, 0) > MAX_UNPACKED_BYTES) {
    throw new UserError(fill(FILE_TEXT.unpacksTooLarge, MAX_UNPACKED_BYTES / MEGABYTE));
  }
  for (const entry of entries) unpack(entry, () => undefined);
  const parts = new Map(entries.map((entry) => [keyOf(entry.name), entry]));
  return (name, take) => {
    const entry = parts.get(keyOf(name));
    if (entry) unpack(entry, take);
    return entry !== undefined;
  };
}
