import { membersRoute } from "#lib/api/members-route.ts";

export const GET = membersRoute("minter");
