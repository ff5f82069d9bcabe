import assert from "node:assert/strict";
import { test } from "node:test";
import { toPicture } from "#lib/collection/designs/picture.ts";
import type { FindPicture } from "#lib/sheets/collect-designs.ts";
import { member, read } from "./support.ts";

const recipient = member(1);
const PICTURE = { pictureType: "image/png", picture: "0x89504e47" } as const;
const findPicture: FindPicture = (key) => (key === "rook.png" ? { value: PICTURE } : undefined);

test("OpenSea Studio's columns become one design for each name", async () => {
  const file = [
    "tokenID,name,description,file_name,external_url,attributes[Side],attributes[Level]",
    "1,Rook,Moves straight,art\\Rook.PNG,https://example.org,White,4",
    "2,Rook,,,,,",
    "3,Pawn,,ipfs://bafyPawn,,,",
    "4,King,,,,,",
  ].join("\n");
  const { designs, problems, rows } = await read(file, { recipient, findPicture });
  assert.deepEqual(problems, []);
  assert.equal(rows[0]?.level, 4);
  assert.deepEqual(
    designs.map(({ name, description, traits, imageUrl, picture }) => [
      name,
      description,
      traits,
      imageUrl,
      picture,
    ]),
    [
      ["Rook", "Moves straight", [{ name: "Side", value: "White" }], "", PICTURE.picture],
      ["Pawn", "", [], "ipfs://bafyPawn", "0x"],
    ],
  );
});

test("JSON metadata brings its attributes", async () => {
  const items = [{ name: "Rook", attributes: [{ trait_type: "Worth", value: 5 }] }];
  const { designs } = await read(JSON.stringify(items), { recipient });
  assert.deepEqual(designs[0]?.traits, [{ name: "Worth", value: "5" }]);
});

test("a second design, a missing picture and a bad URL are problems", async () => {
  const file =
    "name,description,image\nRook,Tall,\nRook,Short,\nPawn,,pawn.png\nKing,,http://example.org/k";
  const { problems } = await read(file, { recipient, findPicture });
  assert.deepEqual(
    problems.map(({ line }) => line),
    [3, 4, 5],
  );
  assert.match(problems[0]?.message ?? "", /line 2.*“Tall”.*“Short”/);
  assert.match(problems[1]?.message ?? "", /No picture “pawn\.png”/);
  assert.match(problems[2]?.message ?? "", /https:\/\//);
});

test("a picture with camera data, or a WebP, gets a warning", async () => {
  const starts = {
    "a.jpg": "\xff\xd8\xff\xe1\0\x10Exif\0\0MM",
    "b.jpg": "\xff\xd8\xff\xe0\0\x10JFIF\0",
    "c.png": "\x89PNG\r\n\x1a\n\0\0\0\x02eXIfMM",
    "d.svg": "<svg><text>EXIF eXIf</text></svg>",
    "e.webp": "RIFF\0\0\0\0WEBPEXIF",
  };
  const file = ["name,image", ...Object.keys(starts).map((name) => `Card ${name},${name}`)];
  const { warnings } = await read(file.join("\n"), {
    recipient,
    findPicture: (key) => ({ value: toPicture(Buffer.from(starts[key], "latin1")) }),
  });
  assert.deepEqual(
    warnings.map(({ message }) =>
      /“(.+)” (?:has|is a) (camera|WebP)/.exec(message)?.slice(1).join(" "),
    ),
    ["a.jpg camera", "c.png camera", "e.webp camera", "e.webp WebP"],
  );
});

test("another column is published only as a chosen trait", async () => {
  const file = `Name,Card,Wallet,Email,Notes,Team\nAnn Lee,Rook,${recipient},a@example.org,Owes dues,Blue`;
  const { rows, designs, columns } = await read(file);
  assert.deepEqual([rows[0]?.name, designs], ["Rook", []]);
  const ignored = columns.filter(({ role }) => role === "ignore").map(({ heading }) => heading);
  assert.deepEqual(ignored, ["Name", "Email", "Notes", "Team"]);

  const chosen = await read(file, { choices: [["team", "trait"]] });
  assert.deepEqual(chosen.designs[0]?.traits, [{ name: "Team", value: "Blue" }]);
  const careless = await read(file, { choices: [["email", "trait"]] });
  assert.match(careless.warnings[0]?.message ?? "", /email address/);
});
