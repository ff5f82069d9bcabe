import { collection, design } from "ponder:schema";
import { storeText, storeUri } from "../text.ts";
import { changeCard, exactText, onCollection, type Scene } from "./common.ts";

onCollection("RendererSet", (_, { db, shown, artVersion }) =>
  db.update(collection, { address: shown.address }).set({ artVersion }),
);

onCollection("BaseURISet", ({ args }, { db, shown, artVersion }) =>
  db
    .update(collection, { address: shown.address })
    .set({ baseUri: storeUri(args.uri), artVersion }),
);

onCollection("TokenURISet", ({ args: { tokenId, uri } }, scene) =>
  changeCard(scene, tokenId, () => ({ uri: storeUri(uri), artVersion: scene.artVersion })),
);

onCollection("DesignSet", (event, scene) =>
  saveDesign(scene, exactText(event, 0), { isRemoved: false, url: event.args.imageUrl }),
);

onCollection("DesignRemoved", (event, scene) =>
  saveDesign(scene, exactText(event, 0), { isRemoved: true, url: "" }),
);

async function saveDesign(
  { db, shown, time, artVersion }: Scene,
  name: string,
  { isRemoved, url }: { isRemoved: boolean; url: string },
): Promise<void> {
  const change = { isRemoved, imageUrl: storeUri(url), updatedAt: time, artVersion };
  await db
    .insert(design)
    .values({ collection: shown.address, name: storeText(name), ...change })
    .onConflictDoUpdate(change);
}
