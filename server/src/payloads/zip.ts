interface ZipEntry {
  readonly name: string;
  readonly octets: number;
}

/** From the directory of an archive in memory, with nothing inflated; `undefined` if that is damaged or missing. */
export async function zipEntries(bytes: Uint8Array): Promise<ZipEntry[] | undefined> {
  const { unzipSync } = await import('fflate/browser');
  const entries: ZipEntry[] = [];
  try {
    unzipSync(bytes, {
      filter({ name, originalSize }) {
        // The archive may overstate its count of entries. A real entry takes at least 46 bytes of the directory.
        if (entries.push({ name, octets: originalSize }) * 46 > bytes.length) throw new RangeError();
        return false;
      },
    });
    return entries.filter(({ name }) => !name.endsWith('/'));
  } catch {
    return undefined;
  }
}
