import assert from "node:assert/strict";
import { test } from "node:test";
import { setParagraph } from "../../../server/share/painter/paragraph.ts";
import { type Line, typeset, widthOf, writable } from "../../../server/share/painter/typeset.ts";
import { HARD_NAMES } from "../../collection/art/names.ts";

const BURMESE = "ရွှေအသင်းဝင်ကတ်";

const idsOf = ({ glyphs }: Line) => glyphs.map(({ id }) => id);
const glyphs = async (text: string) => idsOf(await typeset(text, "fraunces"));

test("names in the scripts that have a font are kept whole", async () => {
  const more = ["象棋俱乐部", "象棋俱樂部", "チェスの会", "দাবা ক্লাব", "Łódź İĞ"];
  for (const name of [...HARD_NAMES.filter((name) => name !== BURMESE), ...more]) {
    assert.equal(await writable(name), name.normalize());
  }
});

test("a missing sign is left out, and a missing letter takes the whole name with it", async () => {
  assert.equal(await writable("King \u{E000} of\nClubs\0"), "King of Clubs");
  assert.equal(await writable("𝕂𝕚𝕟𝕘"), "King");
  assert.equal(await writable(`Gold ${BURMESE}`), "");
});

test("Arabic is joined, and runs from right to left around a number", async () => {
  const [alone] = await glyphs("س");
  assert.ok(alone && !(await glyphs("سسس")).includes(alone));
  const pieces = await Promise.all(["نادي", " ", "12", " ", "ملك", "👑"].map(glyphs));
  assert.deepEqual(await glyphs("👑ملك 12 نادي"), pieces.flat());
});

test("an emoji of several parts takes the room of one", async () => {
  const { width } = await typeset("👑", "fraunces");
  for (const emoji of ["👨‍👩‍👧‍👦", "🇰🇷", "👍🏽", "1️⃣", "👩‍🚀"]) {
    assert.equal((await typeset(emoji, "fraunces")).width, width, emoji);
  }
});

test("any name fits its column, and a long one ends in an ellipsis", async () => {
  const set = async (name: string) =>
    setParagraph(await writable(name), { typeface: "fraunces", sizes: [84, 46], maxLines: 3 }, 470);
  for (const name of HARD_NAMES) {
    const { lines, size } = await set(name);
    assert.ok(lines.length <= 3, name);
    for (const line of lines) assert.ok(widthOf(line, size) <= 470, name);
  }
  assert.equal((await set("King")).size, 84);
  const { lines } = await set("W".repeat(128));
  assert.deepEqual(lines.flatMap(idsOf).slice(-1), await glyphs("…"));
});
