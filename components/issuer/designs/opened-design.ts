import type { Design } from "#lib/collection/designs/design.ts";

/** A stored design that the editor starts from. */
export interface OpenedDesign {
  name: string;
  design: Design;
}
