/** Hands the browser a file to download. */
export function saveFile(name: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = name;
  link.click();
  // Safari reads the address only after this task has ended.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}
