import assert from "node:assert/strict";
import { describe, it } from "node:test";
import * as fc from "fast-check";
import { HARD_NAMES } from "../../collection/art/names.ts";
import { deployRenderer } from "./deploy.ts";

const renderer = await deployRenderer();
const segmenter = new Intl.Segmenter("en", { granularity: "grapheme" });
const charactersOf = (text: string): string[] =>
  Array.from(segmenter.segment(text), ({ segment }) => segment);

/** Cut between characters, the pieces hold the same characters as the whole. */
function assertCutBetweenCharacters(whole: string, pieces: string[]): void {
  assert.deepEqual(pieces.flatMap(charactersOf), charactersOf(whole));
}

async function assertSetWhole(name: string): Promise<void> {
  const { titleLines, heading = "" } = await renderer.picture({ name, collectionName: name });
  assertCutBetweenCharacters(name, titleLines);
  assert(titleLines.length <= 4);
  const shown = heading === name ? heading : heading.slice(0, -"…".length);
  assertCutBetweenCharacters(name, [shown, name.slice(shown.length)]);
}

/** The first and the last of every run of code points that pass `test`. */
function edgesOfRuns(test: (point: string) => boolean): string[] {
  // Nothing between the third plane and the tags binds to a neighbour.
  const planes = [0, 1, 14].flatMap((plane) =>
    Array.from({ length: 0x10000 }, (_, index) => String.fromCodePoint(plane * 0x10000 + index)),
  );
  const passes = planes.map(test);
  return planes.filter((_, index) => passes[index] && !(passes[index - 1] && passes[index + 1]));
}

describe("CardRenderer's lettering", () => {
  it("breaks a name at spaces, into lines of about equal length", async () => {
    const { titleLines } = await renderer.picture({ name: "Player of the Match, Spring Final" });
    assert.deepEqual(titleLines, ["Player of the Match,", " Spring Final"]);
  });

  it("shrinks a long word before it cuts one", async () => {
    const { titleLines } = await renderer.picture({ name: "Weltmeisterschaftsfinale" });
    assert.equal(titleLines.length, 1);
  });

  it("shortens a long collection name", async () => {
    const collectionName = "The Royal Harbour Chess and Draughts Club";
    assert.match((await renderer.picture({ collectionName })).heading ?? "", /^The Royal.*[^b]…$/);
  });

  it("takes a whole character for the monogram, past any punctuation", async () => {
    const monograms = {
      '"Ace"': "A",
      "#1 fan": "1",
      "“Ace”": "A",
      "<b>Ace</b>": "b",
      "[[[ *** _VIP_ *** ]]]": "V",
      "¿Qué?": "Q",
      "«Ферзь»": "Ф",
      "「王」": "王",
      "＜왕＞": "왕",
      "\u200f؟ملك": "م",
      "«ស្តេច»": "ស្តេច",
      "#️⃣ Chat": "C",
      "★ Star": "★",
      "“”": "“",
      "🇰🇷🇧🇷": "🇰🇷",
      "👩‍🚀!": "👩‍🚀",
      क्षमा: "क्ष",
      "!": "!",
    };
    for (const [name, monogram] of Object.entries(monograms)) {
      assert.equal((await renderer.picture({ name })).monogram, monogram);
    }
  });

  it("passes over what Unicode calls punctuation, in every script, and nothing next to it", async () => {
    const isPunctuation = (point: string): boolean =>
      /[\p{P}\p{Z}\p{Cc}\p{Sm}\p{Sc}\p{Sk}]|(?=\p{Cf})\p{DI}/u.test(point) &&
      !/[\p{ExtPict}\p{EMod}\p{Gr_Ext}\p{Join_C}]/u.test(point);
    const monogramOf = async (point: string): Promise<string | undefined> =>
      (await renderer.picture({ name: `${point} a` })).monogram;

    const passed = edgesOfRuns(isPunctuation);
    assert(passed.length > 300);
    for (const point of passed) assert.equal(await monogramOf(point), "a", point);
    for (const point of edgesOfRuns((point) => !isPunctuation(point))) {
      if (/[\p{L}\p{N}\p{So}]/u.test(point)) assert.equal(await monogramOf(point), point);
    }
  });

  it("never breaks inside a character of a hard name", async () => {
    for (const name of HARD_NAMES) await assertSetWhole(name);
  });

  it("never breaks inside a character of a random name", async () => {
    const awkward = fc.constantFrom(
      ..."a王क\u094d\u0941\u0301\u200d\ufe0f👩🏽🇯🇵ᄀ\u1161가ก\u0e33เ𒐫⸻Ａ",
    );
    const name = fc
      .string({
        unit: fc.oneof(
          awkward,
          awkward,
          fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 }),
        ),
        minLength: 20,
        maxLength: 40,
      })
      .filter((text) => Buffer.byteLength(text) <= 128);
    await fc.assert(fc.asyncProperty(name, assertSetWhole), { seed: 29, numRuns: 200 });
  });

  it("keeps together whatever Unicode binds to a letter, before or after", async () => {
    const isOneCharacter = (text: string): boolean =>
      segmenter.segment(text).containing(0)?.segment === text;
    const names = [
      ...edgesOfRuns((point) => isOneCharacter(`a${point}`)).map((point) => `a${point}`),
      ...edgesOfRuns((point) => isOneCharacter(`${point}a`)).map((point) => `${point}a`),
    ];
    assert(names.length > 500);
    for (const name of names) assert.equal((await renderer.picture({ name })).monogram, name);
  });
});
