import { CircleAlert, CircleCheck, Info, LoaderCircle, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  info: { Icon: Info, box: "bg-sunken", icon: "text-muted" },
  busy: { Icon: LoaderCircle, box: "bg-sunken", icon: "text-muted motion-safe:animate-spin" },
  success: { Icon: CircleCheck, box: "bg-accent/10", icon: "text-accent" },
  warning: { Icon: TriangleAlert, box: "bg-caution/10", icon: "text-caution" },
  error: { Icon: CircleAlert, box: "bg-danger/10", icon: "text-danger" },
};

interface NoticeProps {
  tone?: keyof typeof TONES;
  children: ReactNode;
}

export function Notice({ tone = "info", children }: NoticeProps): ReactNode {
  const { Icon, box, icon } = TONES[tone];
  return (
    <div
      role={tone === "error" ? "alert" : "status"}
      className={`flex gap-3 rounded-lg p-3 text-sm leading-relaxed ${box}`}
    >
      <Icon className={`mt-0.5 size-4.5 shrink-0 ${icon}`} />
      <div className="min-w-0 flex-1">{children}</div>
    </div>
  );
}
