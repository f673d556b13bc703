import { Refusal } from '../../settings/refusal';

const NUMBER = String.raw`(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?`;
const OCTAVE_PAIR = new RegExp(String.raw`\(([+-]?${NUMBER}),([+-]?${NUMBER})\)`, 'gi');
const IMAGINARY = String.raw`(?:${NUMBER})?[ij]\b`;
/** MATLAB's `0.5 - 0.5i`. A sign with no space after it starts a new entry, as in `[1 -1i]`. */
const SPACED_SIGN = new RegExp(String.raw`(?<=[\d.]) *([+-]) +(?=${IMAGINARY})`, 'gi');
/** In a column of fixed width, MATLAB drops that space before a long part: `0.0000 -10.0000i`. */
const CROWDED_SIGN = /(?<=\.\d{4}) (?=[+-]\d\d\.\d{4}i)/g;
/** NumPy's `1.   +0.j`, which pads each real part to the width of the longest. */
const PADDED_SIGN = new RegExp(String.raw`(?<=\.\d{0,20}) +(?=[+-]${IMAGINARY})`, 'gi');
/** What MATLAB and Octave print above a matrix: its name, size or kind. */
const HEADING = /^ *(?:\d+[×x]\d+ [a-z\d ]+|(?:Diagonal|Permutation) Matrix) *$/gm;
/** `(3, 1) -> 1` in Octave, and `(3,1)   1` in MATLAB. */
const SPARSE_ENTRY = /^ *\(\d+, ?\d+\)(?: -> | {3,}[-\d])/m;

function withoutWrappers(text: string): string {
  return text
    .replaceAll(/[#%].*|^(?:>>|In \[\d+\]:).*/gm, '')
    .replaceAll(HEADING, '')
    .replace(/^\s*(?:Out\[\d+\]:|[a-z]\w* *=)/i, '')
    .replaceAll(/,\s*(?:dtype|shape)=(?:\([^()]*\)|[\w.]+)/g, '')
    .replaceAll(/\b(?:np|numpy|torch)\.[a-z]\w*(?=\()|\b(?:array|matrix|tensor)(?=\()/g, '');
}

function joinParts(text: string): string {
  const joined = text.replaceAll(/\+ ?-/g, '-').replaceAll(SPACED_SIGN, '$1').replaceAll(CROWDED_SIGN, '');
  if (!joined.includes('[') || joined.includes(';')) return joined;
  // NumPy prints both parts of every entry, which tells its padding from a gap between two entries.
  const unpadded = joined.replaceAll(PADDED_SIGN, '');
  return unpadded.match(/[^\s,[\]()]+/g)?.every((entry) => /[\d.][+-].*j$/.test(entry)) ? unpadded : joined;
}

/** A printed matrix with no names or comments, each entry as one word, and square brackets alone around rows. */
export function tidyPrintout(printout: string): string {
  if (SPARSE_ENTRY.test(printout))
    throw new Refusal('a sparse matrix prints only the places of its entries. Print full(X).');
  const isOctave = /^# type: .*complex/m.test(printout) || /\(\S{1,30},\S{1,30}\) +\(/.test(printout);
  const bare = withoutWrappers(printout.replaceAll('\t', ' ').replaceAll('−', '-'))
    // At the end of a line that has entries, the dots are MATLAB's way to continue it.
    .replaceAll(/(?<=[\w,;] {0,9})\.\.\. *\n/g, ' ')
    .replaceAll(/\btrue\b/gi, '1')
    .replaceAll(/\bfalse\b/gi, '0')
    .replaceAll(/["']/g, '')
    .replaceAll(/ +/g, ' ');
  if (/\.\.\.|[…⋮]/.test(bare))
    throw new Refusal('“...” stands where entries were left out. Print or save the whole matrix.');
  return joinParts(isOctave ? bare.replaceAll(OCTAVE_PAIR, '$1+$2j') : bare)
    .replaceAll(/\( ?([^\s,()[\]]+) ?\)/g, '$1')
    .trim()
    .replace(/^\((\[.*\])\);?$/s, '$1')
    .replaceAll(/[({]/g, '[')
    .replaceAll(/[)}]/g, ']');
}
