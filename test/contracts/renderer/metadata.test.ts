import assert from "node:assert/strict";
import { describe, it } from "node:test";
import { parsePicture, unwrap } from "../../collection/art/renderer.ts";
import { deployRenderer } from "./deploy.ts";

const renderer = await deployRenderer();
const PICTURE = { pictureType: "image/png", picture: Buffer.from("a picture") };

describe("CardRenderer: a card", () => {
  it("has its name, a description, its level and its clock", async () => {
    const { image, ...rest } = await renderer.metadata({ level: 3n, heldSince: 1_234n });
    assert.deepEqual(rest, {
      name: "King",
      description: "A card from Chess Club. It remembers how long it has been kept.",
      attributes: [
        { trait_type: "Level", value: 3 },
        { trait_type: "Held since", display_type: "date", value: 1_234 },
      ],
    });
    const { heading, monogram, titleLines, caption } = parsePicture(image);
    assert.deepEqual(
      [heading, monogram, titleLines, caption],
      ["Chess Club", "K", ["King"], "Level 3"],
    );
  });

  it("goes by its collection and id when it has no name", async () => {
    const { name, image } = await renderer.metadata({ name: "", tokenId: 42n });
    assert.equal(name, "Chess Club #42");
    assert.equal(parsePicture(image).titleLines.join(""), name);
  });

  it("looks as its preview did, whatever its id and clock", async () => {
    const { image } = await renderer.metadata({ tokenId: 1n, heldSince: 1n });
    assert.equal(image, await renderer.preview({ tokenId: 2n, heldSince: 2n }));
  });

  it("is engraved and inked like no other name", async () => {
    const engravings = new Set();
    const inks = new Set();
    for (let seat = 1; seat <= 20; seat++) {
      const { markup } = await renderer.picture({ name: `Seat ${seat}` });
      engravings.add(/id="arc" d="([^"]+)"/.exec(markup)?.[1]);
      inks.add(/ color="([^"]+)"/.exec(markup)?.[1]);
    }
    assert.deepEqual([engravings.size, inks.size], [20, 20]);
  });

  it("keeps its engraving and gains a finish as its level rises", async () => {
    const finishes = [];
    const engravings = new Set();
    for (const level of [1n, 2n, 3n, 4n, 5n, 9n, 10n, 65_535n]) {
      const { markup } = await renderer.picture({ level });
      const foil = /#border" fill="url\(#(\w+)/.exec(markup)?.[1] ?? "paper";
      const ornaments = ["rim", "rays", "stars"].filter((id) => markup.includes(`"#${id}"`));
      finishes.push([foil, ...ornaments].join(" "));
      engravings.add(/id="arc".*id="band".*?<\/g>/.exec(markup)?.[0] ?? level);
    }
    assert.equal(engravings.size, 1);
    assert.deepEqual(finishes, [
      "paper",
      "copper rim",
      ...Array(2).fill("silver rim rays"),
      ...Array(2).fill("gold rim rays"),
      ...Array(2).fill("prism rim rays stars"),
    ]);
  });
});

describe("CardRenderer: a design", () => {
  it("gives its description, and its traits after the built-in ones", async () => {
    const sample = await renderer.metadata({ description: "Tall.", traits: [["Suit", "Hearts"]] });
    assert.equal(sample.description, "Tall.");
    assert.deepEqual(sample.attributes.slice(2), [{ trait_type: "Suit", value: "Hearts" }]);
  });

  it("shows a picture of any length in the frame, in place of the rosette", async () => {
    const types = ["image/png", "image/jpeg", "image/webp", "image/svg+xml"];
    const everyByte = Buffer.from(Array.from({ length: 256 }, (_, index) => 255 - index));
    for (const length of [...Array.from({ length: 50 }, (_, index) => index + 1), 256]) {
      const pictureType = types[length % types.length] ?? "";
      const picture = everyByte.subarray(0, length);
      const { markup, monogram, titleLines } = await renderer.picture({ pictureType, picture });
      const [, href = ""] = /<image [^>]*href="([^"]*)"/.exec(markup) ?? [];
      assert.deepEqual(unwrap(href, pictureType), picture);
      assert.deepEqual([monogram, titleLines], [undefined, ["King"]]);
    }
  });

  it("leaves out a picture of another type", async () => {
    const preview = await renderer.preview({ ...PICTURE, pictureType: 'text/html" onload="' });
    assert.equal(preview, await renderer.preview({}));
  });

  it("puts a URL in place of the image, but not of the preview", async () => {
    const sample = { ...PICTURE, imageUrl: "ipfs://King" };
    assert.equal((await renderer.metadata(sample)).image, "ipfs://King");
    assert.equal(await renderer.preview(sample), await renderer.preview(PICTURE));
  });
});

describe("CardRenderer: a collection", () => {
  it("has the image that it was given", async () => {
    assert.deepEqual(await renderer.collection("Chess Club", "CHESS", "Since 1921.", "ar://logo"), {
      name: "Chess Club",
      symbol: "CHESS",
      description: "Since 1921.",
      image: "ar://logo",
    });
  });

  it("is otherwise drawn from its name", async () => {
    const { image = "" } = await renderer.collection("Chess Club", "CHESS", "", "");
    const { heading, titleLines, caption } = parsePicture(image);
    assert.deepEqual([heading, titleLines, caption], ["CHESS", ["Chess Club"], "Collection"]);
  });
});
