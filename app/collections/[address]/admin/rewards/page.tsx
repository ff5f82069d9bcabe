import type { ReactNode } from "react";
import { DropsPanel } from "#components/rewards/drops/console/drops-panel.tsx";
import { NewDropPanel } from "#components/rewards/drops/console/new-drop-panel.tsx";
import { MailingsPanel } from "#components/rewards/invitations/console/mailings-panel.tsx";
import { SchedulePanel } from "#components/rewards/levels/schedule-panel.tsx";
import { dropsOf, loadDrops, loadSchedule } from "#components/rewards/load-rewards.ts";
import { SponsorPanel } from "#components/rewards/sponsor-panel.tsx";
import { loadCollection } from "../../load-collection.ts";
import type { ConsolePageProps } from "../load-console.ts";

export default async function RewardsPage({ params }: ConsolePageProps): Promise<ReactNode> {
  const { address } = await loadCollection(params);
  const [schedule, drops] = await Promise.all([loadSchedule(address), loadDrops(address)]);
  return (
    <>
      <SchedulePanel schedule={schedule} />
      <DropsPanel drops={drops} />
      <NewDropPanel next={{ ...dropsOf(address), id: drops.length }} drops={drops} />
      <MailingsPanel />
      <SponsorPanel />
    </>
  );
}
