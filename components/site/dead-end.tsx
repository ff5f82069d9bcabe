import type { ReactNode } from "react";
import { ButtonLink } from "#components/ui/button.tsx";
import { PageHeader } from "#components/ui/page-header.tsx";

export function DeadEnd({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <div className="grid justify-items-start gap-6 py-10">
      <PageHeader title={title}>
        <p>{children}</p>
      </PageHeader>
      <ButtonLink href="/">See all collections</ButtonLink>
    </div>
  );
}
