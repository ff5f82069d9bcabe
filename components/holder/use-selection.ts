import { useState } from "react";

export interface Selection<Item> {
  items: Item[];
  has: (item: Item) => boolean;
  set: (items: Item[], isSelected: boolean) => void;
  clear: () => void;
}

/** Ticked items of a list. It keeps the items themselves, so that it can span pages. */
export function useSelection<Item>(keyOf: (item: Item) => string): Selection<Item> {
  const [selected, setSelected] = useState<ReadonlyMap<string, Item>>(new Map());
  return {
    items: [...selected.values()],
    has: (item) => selected.has(keyOf(item)),
    set: (items, isSelected) =>
      setSelected((before) => {
        const after = new Map(before);
        for (const item of items) {
          if (isSelected) after.set(keyOf(item), item);
          else after.delete(keyOf(item));
        }
        return after;
      }),
    clear: () => setSelected(new Map()),
  };
}
