import "../handlers/approvals.ts";
import "../handlers/art.ts";
import "../handlers/cards.ts";
import "../handlers/collections.ts";
import "../handlers/packs.ts";
import "../handlers/roles.ts";
import "../handlers/settings.ts";
