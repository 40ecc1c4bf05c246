// Each function takes an extension without its dot, in any case.
import { wordSet } from './word-set.ts';

const BATCH_EXTENSIONS = wordSet('cmd bat');
const NATIVE_EXTENSIONS = wordSet('exe com sh py pl rb vbs js');
const DATA_EXTENSIONS = wordSet(`
  7z app appx backup bacpac bak bin blg bmp bz2 c cab cer cfg class clixml conf config cpp crt cs csproj css csv dacpac
  dat db deb dll dmg dmp doc docx dylib env err etl evtx gif go gz h htm html ico ignore img inf ini iso jar java jpeg jpg json
  key ldf lib lnk lock log manifest md mdf mkv mof mp3 mp4 msi msix msp msu ndf new nupkg nuspec old orig out pdb pdf pem
  pfx pkg png pptx props ps1xml psd1 psm1 pub rar reg resx rpm sha256 sig sln so sql svg tar targets temp tgz tmp toml
  trn trx ts tsv txt vhd vhdx vsix war wav wim xaml xls xlsm xlsx xml xsd xz yaml yml zip`);

/** Those that are hardly ever the name of a property. */
const UNMISTAKABLE_EXTENSIONS = wordSet(`
  bak bat cer cfg clixml conf crt csproj csv dat doc docx evtx gif gz ini iso jpeg jpg ldf lnk md mdf mkv mp3 mp4 msi
  nupkg nuspec pdf pem pfx png ps1 ps1xml psd1 psm1 rdp reg sh sln svg tar tgz tmp tsv txt vhd vhdx xls xlsx yaml yml zip`);
/** Those that objects have as properties too, as in `$response.json`. */
const PROPERTY_LIKE_EXTENSIONS = wordSet('cmd dll exe htm html json log old sql xml');

export const isBatchExtension = (extension: string): boolean => BATCH_EXTENSIONS.has(extension.toLowerCase());

/** Whether such a file runs as a native command. */
export const isNativeExtension = (extension: string): boolean =>
  NATIVE_EXTENSIONS.has(extension.toLowerCase()) || isBatchExtension(extension);

/** Whether such a file runs at all: a native command or a script. */
export const isExecutableExtension = (extension: string): boolean =>
  isNativeExtension(extension) || extension.toLowerCase() === 'ps1';

export const isDataExtension = (extension: string): boolean => DATA_EXTENSIONS.has(extension.toLowerCase());

export const isPropertyLikeExtension = (extension: string): boolean =>
  PROPERTY_LIKE_EXTENSIONS.has(extension.toLowerCase());

/** Whether a reader would take this for an extension, unlike the `key` of `$entry.key`. */
export const isFamiliarExtension = (extension: string): boolean =>
  UNMISTAKABLE_EXTENSIONS.has(extension.toLowerCase()) || isPropertyLikeExtension(extension);

/** What follows a path's last dot, or nothing where its last name has no dot. */
export function extensionOf(path: string): string {
  const last = path.slice(path.lastIndexOf('.') + 1);
  return last === path || /[\\/]/.test(last) ? '' : last;
}
