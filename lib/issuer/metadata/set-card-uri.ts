import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../settings/setting.ts";

export function setCardUri(id: bigint, uri: string): Setting {
  const source = uri.startsWith("data:") ? "the text that you entered" : uri;
  return {
    key: `card-uri:${id}`,
    title: `Give card #${id} its own URI`,
    action: "Set URI",
    effects: [
      `In place of the base URI and its art on the chain, card #${id} takes its metadata from ${source}`,
    ],
    data: collectionCall("setTokenURI", [id, uri]),
    done: `Card #${id} has its own URI.`,
  };
}

export function clearCardUri(id: bigint): Setting {
  return {
    key: `card-uri:${id}`,
    title: `Clear the URI of card #${id}`,
    action: "Clear",
    effects: [`Card #${id} takes its metadata from the same place as the others.`],
    data: collectionCall("setTokenURI", [id, ""]),
    done: `Card #${id} has no URI of its own.`,
  };
}
