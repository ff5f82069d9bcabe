/**
 * Something that a page shows. Each has a version, which changes whenever it may have:
 * - `site`: anything at all.
 * - `collection/ADDRESS`: anything of that collection, its drops, invitations and packs included.
 * - `settings/ADDRESS`: what its issuer has set, which no mint or transfer touches.
 * - `card/ADDRESS/ID`: that card, and its collection's settings.
 * - `account/ADDRESS`: the cards and packs of that account.
 */
export type Topic = "site" | `${"collection" | "settings" | "card" | "account"}/${string}`;

const TOPIC = /^(site|(collection|settings|account)\/0x[\da-f]{40}|card\/0x[\da-f]{40}\/\d{1,78})$/;

export const isTopic = (text: string): text is Topic => TOPIC.test(text);

export const collectionTopic = (address: string): Topic => `collection/${address.toLowerCase()}`;
export const settingsTopic = (address: string): Topic => `settings/${address.toLowerCase()}`;

export function cardTopic(collection: string, id: bigint | string): Topic {
  return `card/${collection.toLowerCase()}/${id}`;
}

/** What the page at a path shows. In doubt, that is more than it does. */
export function topicOfPage(path: string): Topic {
  const [, section, address, part, id] = path.toLowerCase().split("/");
  let topic = "site";
  if (section === "accounts" && !part) topic = `account/${address}`;
  else if (section === "collections" && part === "cards") topic = `card/${address}/${id}`;
  else if (section === "collections" && part === "door") topic = `settings/${address}`;
  else if (section === "collections" || section === "invite") topic = `collection/${address}`;
  return isTopic(topic) ? topic : "site";
}
