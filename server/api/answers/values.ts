import type { Address, Hash } from "viem";
import { z } from "zod";

// The parts that answers are made of. `z.toZod<Type>()` holds a schema to the type that the code uses.

export const address = z.string().regex(/^0x[0-9a-fA-F]{40}$/) as z.ZodType<Address>;
export const hash = z.string().regex(/^0x[0-9a-f]{64}$/) as z.ZodType<Hash>;
export const count = z.int().nonnegative();
export const time = count.describe("Unix seconds, by the chain's clock.");
/** For what may not fit in a JSON number. */
export const decimal = z.string().regex(/^\d+$/);

export const cursors = {
  nextCursor: z.string().nullable().describe("Null on the last page."),
  previousCursor: z.string().nullable().describe("Null on the first page."),
};

export function page<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item> } & typeof cursors> {
  return z.object({ items: z.array(item), ...cursors });
}

export const refusal = z
  .object({ error: z.string().describe("What is wrong, in words.") })
  .meta({ id: "Error" });
