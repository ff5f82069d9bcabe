/** A word's accented letters all come from one of these. */
const ALPHABETS = [
  "àâæçéèêëîïôœùûüÿ", // French
  "äöüßé", // German
  "áéíñóúüªº", // Spanish
  "àçéèíïóòúü", // Catalan
  "áàâãçéêíóôõúüªº", // Portuguese
  "àéèìòù", // Italian
  "åäöæøé", // Nordic
  "áéèëíïóöúü", // Dutch
].map((letters) => new RegExp(`^[a-z${letters}]+$`));

const FOREIGN = new RegExp(
  [
    // Signs that no Western list has, and signs inside a word: "Micha³", "£ukasz", "1±â".
    "[\\uFFFD¤¦¨¬¯±¶¸¹³¼¾÷ƒˆ˜†‡‰‹›]",
    "[£¥§©«¿¡‚„]\\p{L}(?<=\\p{L}..)|[£¥]\\p{L}|[®²µ½»×]\\p{L}",
    // Two bytes of one Korean, Japanese or Chinese character, or a word in another script.
    "(?<![a-z])[^\\p{ASCII}\\s]{2,}(?![a-z])|[^\\p{ASCII}\\s]{4}",
    // Letters out of place, as Czech, Polish and Hungarian ones come out: "Vìra", "Gdañsk", "Gyõr".
    "[ìù]\\p{L}|ñ(?![aeiouáéíóú])|õ(?!e)|(?<!\\p{L})è\\p{L}",
  ].join("|"),
  "iu",
);

/** Any bytes can be read as Windows-1252. This tells whether the result is Western European text. */
export function looksWestern(text: string): boolean {
  // The Mac's "é" is a capital here: "FŽe".
  if (FOREIGN.test(text) || /\p{Ll}(?!\p{ASCII})\p{Lu}/u.test(text)) return false;
  const words = text.toLowerCase().match(/\p{L}+/gu) ?? [];
  return words.every((word) => ALPHABETS.some((alphabet) => alphabet.test(word)));
}
