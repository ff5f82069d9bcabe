import assert from "node:assert/strict";
import { SaxesParser } from "saxes";
import {
  type Address,
  concat,
  decodeAbiParameters,
  encodeAbiParameters,
  type Hex,
  parseAbiParameters,
  type PublicClient,
  toFunctionSelector,
  toHex,
} from "viem";
import { cardRendererAbi } from "#lib/chain/generated/card-renderer.ts";

/** Solidity's strings are any bytes, which JavaScript's can't hold. */
export type Text = string | Uint8Array;

export interface Sample {
  collectionName?: Text;
  tokenId?: bigint;
  name?: Text;
  level?: bigint;
  heldSince?: bigint;
  description?: Text;
  traits?: [name: Text, value: Text][];
  imageUrl?: Text;
  pictureType?: Text;
  picture?: Uint8Array;
}

export interface Metadata {
  name: string;
  description: string;
  image: string;
  attributes: Record<string, unknown>[];
}

export interface Picture {
  markup: string;
  /** Every element but `text`, with the names of its attributes. */
  outline: string[];
  monogram: string | undefined;
  heading: string | undefined;
  caption: string | undefined;
  titleLines: string[];
}

const CARD_AND_DESIGN = parseAbiParameters(
  "(bytes,uint256,bytes,uint256,uint256), (bytes,(bytes,bytes)[],bytes,bytes,bytes)",
);
const strictUtf8 = new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

function selectorOf(name: string): Hex {
  const item = cardRendererAbi.find((entry) => entry.type === "function" && entry.name === name);
  assert(item?.type === "function");
  return toFunctionSelector(item);
}

export function callData(functionName: "tokenURI" | "preview", sample: Sample): Hex {
  const { collectionName = "Chess Club", name = "King", traits = [] } = sample;
  const { tokenId = 7n, level = 1n, heldSince = 1_700_000_000n } = sample;
  const { description = "", imageUrl = "", pictureType = "", picture = "" } = sample;
  const pairs = traits.map(([key, value]) => [toHex(key), toHex(value)] as const);
  const encoded = encodeAbiParameters(CARD_AND_DESIGN, [
    [toHex(collectionName), tokenId, toHex(name), level, heldSince],
    [toHex(description), pairs, toHex(imageUrl), toHex(pictureType), toHex(picture)],
  ]);
  return concat([selectorOf(functionName), encoded]);
}

/** The contents of a data URI, whose base64 must be canonical. */
export function unwrap(uri: string, mediaType: string): Buffer {
  const prefix = `data:${mediaType};base64,`;
  assert.equal(uri.slice(0, prefix.length), prefix);
  const bytes = Buffer.from(uri.slice(prefix.length), "base64");
  assert.equal(prefix + bytes.toString("base64"), uri);
  return bytes;
}

/** Throws unless the picture is valid UTF-8 and well-formed XML. */
export function parsePicture(uri: string): Picture {
  const markup = strictUtf8.decode(unwrap(uri, "image/svg+xml"));
  const outline: string[] = [];
  const texts: { y: string | undefined; text: string }[] = [];
  let open: (typeof texts)[number] | undefined;

  const parser = new SaxesParser();
  parser.on("opentag", ({ name, attributes }) => {
    if (name === "text") texts.push((open = { y: attributes.y, text: "" }));
    else outline.push([name, ...Object.keys(attributes)].join(" "));
  });
  parser.on("text", (text) => open && (open.text += text));
  parser.on("closetag", () => (open = undefined));
  parser.write(markup).close();

  const monogram = texts[0]?.y === ".34em" ? texts.shift()?.text : undefined;
  const [heading, caption, ...titleLines] = texts.map(({ text }) => text);
  return { markup, outline, monogram, heading, caption, titleLines };
}

/** A deployed renderer, whose answers are read by real parsers. */
export class Renderer {
  readonly #client: Pick<PublicClient, "call">;
  readonly #address: Address;

  constructor(client: Pick<PublicClient, "call">, address: Address) {
    this.#client = client;
    this.#address = address;
  }

  async metadata(sample: Sample): Promise<Metadata> {
    return parseJson(await this.#call(callData("tokenURI", sample)));
  }

  preview(sample: Sample): Promise<string> {
    return this.#call(callData("preview", sample));
  }

  async picture(sample: Sample): Promise<Picture> {
    return parsePicture(await this.preview(sample));
  }

  async collection(...texts: [Text, Text, Text, Text]): Promise<Record<string, string>> {
    const types = texts.map(() => ({ type: "bytes" }));
    const encoded = encodeAbiParameters(
      types,
      texts.map((text) => toHex(text)),
    );
    return parseJson(await this.#call(concat([selectorOf("contractURI"), encoded])));
  }

  async #call(data: Hex): Promise<string> {
    const { data: answer = "0x" } = await this.#client.call({ to: this.#address, data });
    return decodeAbiParameters([{ type: "string" }], answer)[0];
  }
}

function parseJson<Shape>(uri: string): Shape {
  return JSON.parse(strictUtf8.decode(unwrap(uri, "application/json")));
}
