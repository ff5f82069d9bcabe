import { type Address, getAddress, isAddress } from "viem";
import { TextCache } from "#lib/base/text-cache.ts";
import { isTokenId } from "#lib/base/token-id.ts";
import { classifyError } from "#lib/chain/errors/classify.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import { settingsTopic } from "#lib/site/live/topics.ts";
import { chainFor } from "#lib/site/page-chain.ts";
import { isShownCollection } from "#lib/site/shown-collection.ts";

type Route = (
  request: Request,
  context: { params: Promise<{ address: string; id: string }> },
) => Promise<Response>;

/** Gives a data URI. If there is no such thing, it reverts or gives undefined. */
type Draw = (collection: Address, id: bigint) => Promise<string | undefined>;

const pictures = new TextCache(64_000_000);

const refuse = (status: number, error: string): Response => Response.json({ error }, { status });

/** Serves pictures that are drawn on chain. With a version in `?v=`, each is read once. */
export function pictureRoute(noun: "card" | "pack", draw: Draw): Route {
  const drawIfShown: Draw = async (collection, id) =>
    (await isShownCollection(chainFor(settingsTopic(collection)), collection))
      ? draw(collection, id)
      : undefined;
  const notFound = (): Response => refuse(404, `There is no such ${noun}.`);

  return async (request, { params }) => {
    const { address, id } = await params;
    if (!isAddress(address, { strict: false })) return refuse(400, "This is not an address.");
    if (!isTokenId(id)) return refuse(400, `A ${noun}'s id is a whole number.`);
    const collection = getAddress(address);
    const version = new URL(request.url).searchParams.get("v");

    try {
      const key = `${noun}/${collection}/${id}/${version}`;
      const uri = pictures.get(key) ?? (await drawIfShown(collection, BigInt(id)));
      if (uri === undefined) return notFound();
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
      return classifyError(error) === "reverted" ? notFound() : refuse(503, explainError(error));
    }
  };
}
