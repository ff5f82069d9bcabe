/** What CardCollection refuses. Lengths are in UTF-8 bytes. */
export const COLLECTION_LIMITS = {
  nameBytes: 128,
  symbolBytes: 32,
  level: 65_535,
  descriptionBytes: 2_000,
  imageUrlBytes: 512,
  traits: 20,
  traitNameBytes: 64,
  traitValueBytes: 128,
  pictureBytes: 48_000,
  /** A batch's distinct names together, with one more byte for each. */
  batchNamesBytes: 24_575,
} as const;
