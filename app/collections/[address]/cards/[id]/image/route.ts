import { type Address, getAddress, isAddress } from "viem";
import { readArt } from "#lib/collection/cards/read-art.ts";
import { isTokenId } from "#lib/base/token-id.ts";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { serverChain, siteSettings } from "#lib/site/server.ts";
import { isShownCollection } from "#lib/site/shown-collection.ts";
import { TextCache } from "#lib/base/text-cache.ts";

const pictures = new TextCache(64_000_000);

class NotShownError extends Error {}

async function draw(collection: Address, id: bigint): Promise<string> {
  if (!(await isShownCollection(serverChain(), collection))) throw new NotShownError();
  const { renderer } = siteSettings().deployment;
  return (await readArt(serverChain(), { collection, id }, renderer)).picture;
}

const refuse = (status: number, error: string): Response => Response.json({ error }, { status });

export async function GET(
  request: Request,
  { params }: { params: Promise<{ address: string; id: string }> },
): Promise<Response> {
  const { address, id } = await params;
  if (!isAddress(address, { strict: false })) return refuse(400, "This is not an address.");
  if (!isTokenId(id)) return refuse(400, "A card's id is a whole number.");
  const collection = getAddress(address);
  const version = new URL(request.url).searchParams.get("v");

  try {
    const key = `${collection}/${id}/${version}`;
    const uri = pictures.get(key) ?? (await draw(collection, BigInt(id)));
    if (version) pictures.set(key, uri);
    const picture = await (await fetch(uri)).blob();
    return new Response(picture, {
      headers: {
        "content-type": picture.type,
        "cache-control": version ? "public, max-age=31536000, immutable" : "no-cache",
        // Opened by itself, an SVG is a document: this one runs nothing and loads nothing.
        "content-security-policy":
          "default-src 'none'; img-src data:; style-src 'unsafe-inline'; sandbox",
      },
    });
  } catch (error) {
    const isUnknown = error instanceof NotShownError || classifyError(error) === "reverted";
    return isUnknown ? refuse(404, "There is no such card.") : refuse(503, explainError(error));
  }
}
