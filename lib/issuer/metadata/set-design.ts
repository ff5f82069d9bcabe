import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../settings/setting.ts";
import { UserError } from "#lib/base/user-error.ts";
import { countOf } from "#lib/base/format/count.ts";
import {
  type Design,
  EMPTY_DESIGN,
  isEmptyDesign,
  isSameDesign,
  pictureSize,
} from "#lib/collection/designs/design.ts";
import { formatPictureSize } from "#lib/collection/designs/picture.ts";

/** `current` is the design that the name has now. */
export function setDesign(name: string, design: Design, current = EMPTY_DESIGN): Setting {
  if (isEmptyDesign(design)) throw new UserError("Add a description, a trait or a picture.");
  if (isSameDesign(design, current)) throw new UserError("This design is saved already.");

  const { description, traits, imageUrl, picture } = design;
  const hasPicture = pictureSize(design) > 0;
  const parts = [
    description && "a description",
    traits.length > 0 && countOf(traits.length, "trait"),
    hasPicture && "a picture",
    imageUrl && `the image at ${imageUrl}`,
  ].filter((part) => typeof part === "string" && part !== "");

  const list = new Intl.ListFormat("en-GB").format(parts.map(String));
  const effects = [`Every ${cardNamed(name)}, minted before or after, gets ${list}.`];
  const warnings = [];
  if (hasPicture && picture !== current.picture) {
    effects.push(`The picture (${formatPictureSize(design)}) is stored on the chain for good.`);
  }
  if (imageUrl) warnings.push("The image is shown only for as long as someone hosts it.");
  if (!isEmptyDesign(current)) warnings.push(`This replaces the design of ${labelOf(name)}.`);

  return {
    key: `design:${name}`,
    title: `Save the design of ${labelOf(name)}`,
    action: "Save",
    effects,
    warnings,
    data: collectionCall("setDesign", [name, design]),
    done: `The design of ${labelOf(name)} is saved.`,
  };
}

export function removeDesign(name: string): Setting {
  return {
    key: `design:${name}`,
    title: `Remove the design of ${labelOf(name)}`,
    action: "Remove",
    effects: [
      `Every ${cardNamed(name)} loses its description, traits and picture, and is drawn from its name again.`,
    ],
    data: collectionCall("removeDesign", [name]),
    done: `The design of ${labelOf(name)} is removed.`,
  };
}

export function labelOf(name: string): string {
  return name || "unnamed cards";
}

function cardNamed(name: string): string {
  return name ? `card named “${name}”` : "card without a name";
}
