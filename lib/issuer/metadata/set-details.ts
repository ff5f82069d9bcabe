import { collectionCall } from "#lib/collection/collection-call.ts";
import type { Setting } from "../settings/setting.ts";
import { UserError } from "#lib/base/user-error.ts";
import type { CollectionDetails } from "./read-details.ts";

export function setDetails(details: CollectionDetails, current: CollectionDetails): Setting {
  const { description, imageUrl } = details;
  const effects = [];
  if (description !== current.description) {
    effects.push(
      description
        ? `The collection is described as “${description}”`
        : "The collection has no description.",
    );
  }
  if (imageUrl !== current.imageUrl) {
    effects.push(
      imageUrl
        ? `The collection's image is the one at ${imageUrl}`
        : "The collection's image is drawn from its name.",
    );
  }
  if (effects.length === 0) throw new UserError("These details are saved already.");

  return {
    key: "details",
    title: "Save the collection's details",
    action: "Save",
    effects,
    data: collectionCall("setCollectionDetails", [description, imageUrl]),
    done: "The collection's details are saved.",
  };
}
