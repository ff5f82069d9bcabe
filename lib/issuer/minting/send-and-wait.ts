export { waitUntilIdle } from "#lib/chain/transactions/send-and-wait.ts";
