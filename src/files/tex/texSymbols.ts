/** Pairs each character with the command of the same place in a space-separated list. */
function zip(characters: string, commands: string, write: (command: string) => string): [string, string][] {
  const list = commands.split(' ');
  return Array.from(characters, (character, index) => [character, write(list[index])]);
}

const inText = (command: string): string => `\\${command}{}`;
const inMaths = (command: string): string => `\\ensuremath{\\${command}}`;

/** Only what LaTeX sets without a package, in both the OT1 and the T1 font encoding. */
export const TEX_SYMBOLS = new Map([
  ...zip('#$%&_{}', '# $ % & _ { }', (character) => `\\${character}`),
  // Braces keep these from ending an option or a legend entry, and from opening an optional argument.
  ...zip(',[]', ', [ ]', (character) => `{${character}}`),
  ...zip('\\^~<>|', 'textbackslash textasciicircum textasciitilde textless textgreater textbar', inText),
  ...zip('‘’“”', 'textquoteleft textquoteright textquotedblleft textquotedblright', inText),
  ...zip('–—…¡¿§', 'textendash textemdash dots textexclamdown textquestiondown S', inText),
  ...zip('ßæÆœŒøØłŁı', 'ss ae AE oe OE o O l L i', inText),
  ...zip('αβγδεζηθικλμ', 'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu', inMaths),
  ...zip('νξπρσςτυφχψω', 'nu xi pi rho sigma varsigma tau upsilon varphi chi psi omega', inMaths),
  ...zip('ΓΔΘΛΞΠΣΥΦΨΩ', 'Gamma Delta Theta Lambda Xi Pi Sigma Upsilon Phi Psi Omega', inMaths),
  ...zip('×·⋅±÷≤≥≠≈∞∈', 'times cdot cdot pm div leq geq neq approx infty in', inMaths),
  ...zip('→←↔√•●○', 'rightarrow leftarrow leftrightarrow surd bullet bullet circ', inMaths),
  ...zip('ΑΒΕΖΗΙΚΜΝΟΡΤΧο‐⁄', 'A B E Z H I K M N O P T X o - /', (lookalike) => lookalike),
  ['−', '\\ensuremath{-}'],
  ['°', '\\ensuremath{^\\circ}'],
  // OT1 has a straight double quote only in typewriter type.
  ['"', '\\texttt{\\char34}'],
  ['`', '\\`{}'],
]);

/** Combining marks, as Unicode's decomposed form has them. */
export const TEX_ACCENTS = new Map(
  zip(
    '\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030a\u030b\u030c\u0327',
    '` \' ^ ~ = u . " r H v c',
    (accent) => `\\${accent}`,
  ),
);
