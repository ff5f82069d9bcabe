import { ListPlus } from "lucide-react";
import type { ComponentProps, ReactNode } from "react";
import { Button } from "#components/ui/button.tsx";

const PURPOSE = "Puts this change on a list, so that several are saved in one transaction.";

export function LaterButton({ children, ...button }: ComponentProps<typeof Button>): ReactNode {
  return (
    <Button variant="quiet" title={PURPOSE} {...button}>
      <ListPlus /> {children}
    </Button>
  );
}
