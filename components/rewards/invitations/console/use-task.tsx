import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Meter } from "#components/rewards/meter.tsx";
import { Notice } from "#components/ui/notice.tsx";
import { formatNumber } from "#lib/base/format/count.ts";
import { explainError } from "#lib/chain/errors/explain.ts";
import type { OnProgress } from "#lib/rewards/invitations/issue-links.ts";

type Work = (onProgress: OnProgress) => Promise<unknown>;

export interface Task {
  isBusy: boolean;
  /** `label` names the work beside its progress bar, if it reports any. */
  run: (label: string, work: Work) => void;
  /** The progress bar while it runs, or what went wrong. */
  feedback: ReactNode;
}

/** One long piece of work at a time. */
export function useTask(): Task {
  const [progress, setProgress] = useState<{ label: string; done: number; total: number }>();
  const { mutate, isPending, error } = useMutation({
    mutationFn: ([label, work]: [string, Work]) =>
      work((done, total) => setProgress({ label, done, total })),
    onSettled: () => setProgress(undefined),
  });

  const bar = progress && (
    <div className="grid gap-2 text-sm">
      {progress.label}: {formatNumber(progress.done)} of {formatNumber(progress.total)}
      <Meter label={progress.label} value={progress.done} max={progress.total} />
    </div>
  );
  return {
    isBusy: isPending,
    run: (label, work) => mutate([label, work]),
    feedback: error ? <Notice tone="error">{explainError(error)}</Notice> : bar,
  };
}
