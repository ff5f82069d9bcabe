import type { ReactNode } from "react";
import { Fact, Facts } from "#components/ui/facts.tsx";
import { Panel } from "#components/ui/panel.tsx";

export function WhitelistExplained(): ReactNode {
  return (
    <Panel
      title="What it means for holders"
      intro="Say that you have whitelisted the club's vault."
    >
      <Facts>
        <Fact label="A member sends a card to the vault">
          They stay its holder. Their clock runs on, and the card counts for their rewards.
        </Fact>
        <Fact label="The vault sends it back">The member has lost no time.</Fact>
        <Fact label="The vault sends it to someone else">
          The clock is still the member’s, so the card counts for nobody until its new owner presses
          “Start my clock” on its page.
        </Fact>
        <Fact label="That new owner sends it to the vault instead">
          It still counts for nobody, so the app offers to start their clock first. In a collection
          from Keepsake’s first release, levels and drops count it for the member again.
        </Fact>
        <Fact label="You take the vault off the list">
          Cards still in it count for nobody. Each counts again, with all its time, once its holder
          has it back. So move cards to a new vault before you take the old one off.
        </Fact>
        <Fact label="You mint a card to the vault">The vault itself is the holder.</Fact>
      </Facts>
    </Panel>
  );
}
