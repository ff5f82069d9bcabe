import { ponder } from "ponder:registry";
import { readSiteSettings } from "#lib/site/settings.ts";
import { NOTED_INVITATIONS, NOTED_REWARDS, NOTED_SETTINGS } from "../collection-events.ts";
import { noteChange, onCollection } from "./common.ts";

const hasInvitations = readSiteSettings().deployment.invitations !== undefined;

// The new version that every handled event brings is all that these need.
for (const name of NOTED_SETTINGS) onCollection(name, () => Promise.resolve());

for (const name of [...NOTED_REWARDS, ...(hasInvitations ? NOTED_INVITATIONS : [])]) {
  ponder.on(name, async ({ event, context: { db } }) => {
    await noteChange(db, event.args.collection, event.block, "settings");
  });
}
