export const FIELDS = ["recipient", "name", "level", "quantity", "description", "image"] as const;
export const ROLES = [...FIELDS, "trait", "ignore"] as const;

/** What one column at most can hold. */
export type Field = (typeof FIELDS)[number];
export type Role = (typeof ROLES)[number];

/** Each field's headings, in ranks: beside "Card name", a plain "Name" is the member's own. */
const HEADINGS: Record<Field, string[]> = {
  recipient: [
    "recipient, recipients, recipient address, recipient wallet, receiver, receiver address, to, " +
      "to address, mint to, send to, destinataire, destinatario, empfanger, ontvanger, " +
      "получатель, 받는 사람, 받는 주소, 수신자, 수령인, 受取人, 宛先, 送付先, 送信先, 收件人, 接收人, 接收者, 接收地址",
    "wallet, wallets, wallet address, wallet addresses, eth address, ethereum address, evm address, " +
      "кошелек, 지갑, 지갑 주소, ウォレット, ウォレットアドレス, 钱包, 钱包地址, 錢包, 錢包地址",
    "address, addresses, addr, account, owner, owner address, holder, holder address, adresse, " +
      "адрес, 주소, 계정, アドレス, 地址, 位址",
  ],
  name: [
    "card name, card, card title, nft name, token name, item name, karte, carte, " +
      "카드, 카드 이름, 카드명, カード, カード名, 卡片, 卡名, 卡片名称, 卡片名稱, 卡牌, 卡牌名称, 卡牌名稱",
    "name, names, nom, nome, naam, имя, 이름, 名前, 名称, 名稱, 名字",
    "title, название, 제목, タイトル, 标题, 標題",
  ],
  level: [
    "level, card level, lvl, niveau, nivel, livello, stufe, уровень, 레벨, レベル, 等级, 等級, 级别, 級別",
    "attributes[Level]",
  ],
  quantity: [
    "quantity, qty, copies, number of cards, quantite, cantidad, quantidade, anzahl, menge, " +
      "quantita, aantal, количество, 수량, 개수, 매수, 数量, 數量, 枚数, 個数, 张数, 張數",
    "amount, count, supply, editions",
  ],
  description: [
    "card description",
    "description, desc, beschreibung, descripcion, 설명, 説明, 描述",
  ],
  image: [
    "image, image url, image uri, image file, image link, card image, picture, artwork, img, " +
      "이미지, 画像, 图片, 圖片",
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

/** Infinity, unless the heading is one of the field's. */
export function rankFor(field: Field, heading: string): number {
  const known = recognizeHeading(heading);
  return known?.field === field ? known.rank : Infinity;
}

/** "Suit", from `attributes[Suit]`. */
export function traitOf(heading: string): string | undefined {
  return /^(?:attributes?|traits?) ?\[(.+)\]$/i.exec(heading)?.[1]?.trim() || undefined;
}

/** Tests whether a heading has any of these words in it. */
export function mentions(words: string): (heading: string) => boolean {
  const stems = words.split(",").map(simplifyHeading);
  return (heading) => {
    const text = simplifyHeading(heading.replace(/[()（）]/g, " "));
    return stems.some((stem) => text.includes(stem));
  };
}
