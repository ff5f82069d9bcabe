export const FIELDS = ["recipient", "name", "level", "quantity", "description", "image"] as const;
export const ROLES = [...FIELDS, "trait", "ignore"] as const;

/** What one column at most can hold. */
export type Field = (typeof FIELDS)[number];
export type Role = (typeof ROLES)[number];

/** Each field's headings, in ranks: beside "Card name", a plain "Name" is the member's own. */
const HEADINGS: Record<Field, string[]> = {
  recipient: [
    "recipient, recipients, recipient address, recipient wallet, receiver, receiver address, to, " +
      "to address, mint to, send to, destinataire, destinatario, empfanger",
    "wallet, wallets, wallet address, wallet addresses, eth address, ethereum address, evm address",
    "address, addresses, addr, account, owner, owner address, holder, holder address, adresse",
  ],
  name: [
    "card name, card, card title, nft name, token name, item name, karte, carte",
    "name, names, nom, nome, naam",
    "title",
  ],
  level: ["level, card level, lvl, niveau, nivel, livello, stufe", "attributes[Level]"],
  quantity: [
    "quantity, qty, copies, number of cards, quantite, cantidad, quantidade, anzahl, menge",
    "amount, count, supply, editions",
  ],
  description: ["card description", "description, desc, beschreibung, descripcion"],
  image: [
    "image, image url, image uri, image file, image link, card image, picture, artwork, img",
    "file name, file",
  ],
};

export interface Heading {
  field: Field;
  /** Of two columns for one field, the lower rank wins. */
  rank: number;
}

/** "Wallet_Address (required)" and "walletAddress" are the same heading. */
export function simplifyHeading(heading: string): string {
  return heading
    .normalize("NFKD")
    .toLowerCase()
    .replace(/\([^()]*\)|[^\p{L}\p{N}]/gu, "");
}

const KNOWN = new Map<string, Heading>(
  FIELDS.flatMap((field) =>
    HEADINGS[field].flatMap((headings, rank) =>
      headings.split(",").map((heading) => [simplifyHeading(heading), { field, rank }] as const),
    ),
  ),
);

export function recognizeHeading(heading: string): Heading | undefined {
  return KNOWN.get(simplifyHeading(heading));
}

/** "Suit", from `attributes[Suit]`. */
export function traitOf(heading: string): string | undefined {
  return /^(?:attributes?|traits?) ?\[(.+)\]$/i.exec(heading)?.[1]?.trim() || undefined;
}

/** Addresses that other tools list beside the recipient's: Safe's token, Unlock's manager. */
export function namesAnotherAddress(heading: string): boolean {
  return /token|contract|collection|manager|currency|sender|^from|referr|transaction|hash/.test(
    simplifyHeading(heading),
  );
}
