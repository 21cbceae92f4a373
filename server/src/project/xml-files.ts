import { startsLikeXml } from '../../../shared/src/protocol.js';
import { HEAD_BYTES } from '../xml/encodings/detect.js';
import type { ReadableFile } from './host.js';

export const endingsOf = (names: string) => names.split(' ').map((name) => `.${name}`);

/** VS Code knows these as XML without us. */
const KNOWN_TO_EDITORS = endingsOf(
  'xml xsd xsl xslt wsdl svg atom rss rdf opml xlf xliff bpmn nuspec tmx xaml dita ditamap axml csl csproj ' +
    'fsproj vbproj vcxproj shproj pubxml fxml iml jmx mxml storyboard tld wxi wxl wxs xib xpdl xul',
);

/** The extension claims these for XML; a test holds its manifest to this list. */
export const CLAIMED_ENDINGS = endingsOf(
  'xspec gpx tcx kml entitlements mobileconfig xmp opf ncx fb2 saml xades xbrl resx ttml dae musicxml dmn ' +
    'xjb wadl trx enex osm drawio',
);

/**
 * Other tools' files have these too: GameMaker's, KiCad's, LDraw's, OWL's functional syntax, and binary or
 * OpenStep property lists, for example. Such a file counts only if it starts like XML.
 */
export const SHARED_ENDINGS = endingsOf('gml sch mpd owl plist launch menu proj props rng targets');

/** The files of a folder that may be XML. */
export const XML_ENDINGS: readonly string[] = [...KNOWN_TO_EDITORS, ...CLAIMED_ENDINGS, ...SHARED_ENDINGS];

/** In any letter case. With no list, any ending will do. */
export function hasEnding(name: string, wanted: readonly string[] | undefined): boolean {
  const lowerCase = name.toLowerCase();
  // macOS keeps a file's attributes in a binary `._name` beside it on foreign disks and in archives.
  return !name.startsWith('._') && (wanted?.some((ending) => lowerCase.endsWith(ending)) ?? true);
}

export function isProjectFolder(name: string): boolean {
  return !name.startsWith('.') && name !== 'node_modules';
}

/** Whether a folder check passes over this file. One that cannot be opened stays, for the check to report. */
export async function isOtherToolsFile(
  location: string,
  open: (location: string) => ReadableFile | Promise<ReadableFile>,
): Promise<boolean> {
  if (!hasEnding(location, SHARED_ENDINGS)) return false;
  let file;
  try {
    file = await open(location);
    return !startsLikeXml(file.head(HEAD_BYTES));
  } catch {
    return false;
  } finally {
    file?.close();
  }
}
