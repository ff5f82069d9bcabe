export interface Paging {
  limit?: number;
  /** The `nextCursor` or `previousCursor` of a page of the same list. */
  cursor?: string;
}

export interface Page<Item> {
  items: Item[];
  nextCursor: string | null;
  previousCursor: string | null;
}
