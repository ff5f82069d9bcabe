import type { Hex } from "viem";

export interface Trait {
  name: string;
  value: string;
}

/** What an issuer says about every card of one name, as the contracts take and give it. */
export interface Design {
  description: string;
  traits: readonly Trait[];
  /** Stands in for the whole card. */
  imageUrl: string;
  pictureType: string;
  /** Shown inside the card's frame. */
  picture: Hex;
}

export type Picture = Pick<Design, "pictureType" | "picture">;

export const NO_PICTURE: Picture = { pictureType: "", picture: "0x" };

/** What a name has until it is given a design. */
export const EMPTY_DESIGN: Design = { description: "", traits: [], imageUrl: "", ...NO_PICTURE };

export function isSameDesign(a: Design, b: Design): boolean {
  return fingerprint(a) === fingerprint(b);
}

export function isEmptyDesign(design: Design): boolean {
  return isSameDesign(design, EMPTY_DESIGN);
}

export function pictureSize({ picture }: Picture): number {
  return (picture.length - "0x".length) / 2;
}

function fingerprint({ description, traits, imageUrl, pictureType, picture }: Design): string {
  const pairs = traits.map(({ name, value }) => [name, value]);
  return JSON.stringify([description, pairs, imageUrl, pictureType, picture]);
}
