/** A letter or digit, unless its script puts no spaces between words. */
const WORD = String.raw`(?![\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmr}\p{sc=Mymr}])[\p{L}\p{M}\p{N}]`;
/** What holds `Lee-Smith`, `jo.ann@shop` and `1,010` together. */
const JOINT = String.raw`(?:[-.'’_@]|(?<=\d),(?=\d))`;
const INSIDE_WORD = new RegExp(`(?<=${WORD})${JOINT}?${WORD}|(?<=${WORD}${JOINT})${WORD}`, 'uy');

function isInsideWord(text: string, at: number): boolean {
  INSIDE_WORD.lastIndex = at;
  return INSIDE_WORD.test(text);
}

/** Whether the phrase stands in the text without cutting a word or a number: "101" is not in "1010". */
export function holdsPhrase(text: string, phrase: string): boolean {
  for (let at = text.indexOf(phrase); phrase && at >= 0; at = text.indexOf(phrase, at + 1)) {
    if (!isInsideWord(text, at) && !isInsideWord(text, at + phrase.length)) return true;
  }
  return false;
}
