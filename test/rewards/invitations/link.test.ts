import assert from "node:assert/strict";
import { test } from "node:test";
import * as fc from "fast-check";
import { issueLinks } from "#lib/rewards/invitations/issue-links.ts";
import { findLink, parseSite, writeLink } from "#lib/rewards/invitations/link.ts";
import { recoverSigner } from "#lib/rewards/invitations/signatures.ts";
import { linkIn, NOWHERE, SITE } from "./support.ts";

const { collection } = NOWHERE;

async function urlFor(name: string, level = 1, quantity = 1): Promise<string> {
  const [link] = await issueLinks(NOWHERE, [{ name, level, quantity }]);
  assert.ok(link);
  return writeLink({ site: SITE, collection, link });
}

test("a link of version 1 is read as it always was", async () => {
  const url =
    "https://cards.chess-club.local/invite/0x31D67ffD3e25C35f4E2be642348202d672547D6D#secret1.RQDn1cz5Anag5qQuQfBDeaQrFTrdE2jKRGg3ViuPzs2ENCexSev24yneXDUA76s851DVoyDDXF32vWs5WnV89k5qMCyFZ3GDCkhP8o5pRGqTHrBbd4rrquzfEJFSdB73LGScQKnsbyV2rQGhry";
  const link = linkIn(url);
  const { name, level, quantity, id, isReplacement } = link;
  assert.deepEqual(
    [name, level, quantity, id, isReplacement],
    ["Roi ♚", 300, 2, 0x0102030405060708n, true],
  );
  assert.equal(await recoverSigner(NOWHERE, link), "0x19E7E376E7C213B7E7e7e46cc70A5dD086DAff2A");
  assert.equal(writeLink({ site: SITE, collection, link }), url);
});

test("a link for a name of 64 bytes is under 400 characters, all plain after its version", async () => {
  const url = await urlFor("😀".repeat(16), 65_535, 100);
  assert.equal(SITE.length, 30);
  assert.ok(url.length <= 320, `${url.length}`);
  assert.match(url, /^[^#]+#secret1\.[A-Za-z\d]+$/);
  assert.ok((await urlFor("Founding member")).length <= 255);
});

test("any offer comes back from its link", async () => {
  const name = fc.string({ unit: "binary", minLength: 1, maxLength: 32 });
  const property = fc.asyncProperty(
    name,
    fc.integer({ min: 1, max: 65_535 }),
    fc.integer({ min: 1, max: 100 }),
    async (name, level, quantity) => {
      assert.partialDeepStrictEqual(linkIn(await urlFor(name, level, quantity)), {
        name,
        level,
        quantity,
      });
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40, examples: [["\uFEFFKing\0", 1, 1]] });
});

test("a link survives what mail programs do to it", async () => {
  const url = await urlFor("Member");
  const wrap = (width: number, joint: string) =>
    url.match(new RegExp(`.{1,${width}}`, "g"))?.join(joint) ?? "";
  const mails = [
    `${url}.`,
    `<${url}>`,
    `(${url}),Thanks`,
    `Dear Ann,\n${url}\nBest wishes`,
    `${url}?utm_source=news`,
    wrap(76, "\r\n"),
    wrap(75, "=\r\n"),
    wrap(42, "\n> > "),
    wrap(72, "%20"),
  ];
  for (const mail of mails) assert.deepEqual(findLink(mail), linkIn(url), mail);
});

test("a link that is cut short or altered anywhere is damaged, never another offer", async () => {
  const url = await urlFor("Member");
  for (let at = url.indexOf("1.", url.indexOf("#")) + 2; at < url.length; at++) {
    assert.equal(findLink(url.slice(0, at)), "damaged");
    assert.equal(
      findLink(url.slice(0, at) + (url[at] === "x" ? "y" : "x") + url.slice(at + 1)),
      "damaged",
    );
  }
  assert.equal(findLink(url.replace("#secret1.", "#secret2.")), "newer");
  assert.equal(findLink(url.slice(0, url.indexOf("#"))), "missing");
});

test("a link knows that another chain, contract or collection is not its own", async () => {
  const link = linkIn(await urlFor("Member"));
  for (const change of [
    { chainId: 1 },
    { contract: collection },
    { collection: NOWHERE.contract },
  ]) {
    await assert.rejects(
      recoverSigner({ ...NOWHERE, ...change }, link),
      /another network or collection/,
    );
  }
});

test("a site's address is tidied, or refused", () => {
  for (const text of [
    `${SITE}/`,
    ` ${SITE.toUpperCase()} `,
    `${SITE}/collections/${collection}/admin`,
  ]) {
    assert.equal(parseSite(text), SITE);
  }
  for (const text of [
    "cards.example.org",
    "ftp://example.org",
    `${SITE}#top`,
    "https://me:pw@example.org",
  ]) {
    assert.throws(() => parseSite(text), /as members open it/);
  }
});
