/** Fails on any import cycle. ESLint's rule for that overlooks imports of types. */
import { globSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript";

const SOURCES =
  "{app,bench,cli,components,e2e,indexer,lib,runtime,scripts,server,test}/**/*.ts{,x}";

function importsOf(file: string): string[] {
  const { importedFiles } = ts.preProcessFile(readFileSync(file, "utf8"));
  return importedFiles.flatMap(({ fileName }) => {
    if (fileName.startsWith("#")) return join(fileName.slice(1));
    return fileName.startsWith(".") ? join(dirname(file), fileName) : [];
  });
}

const unvisited = new Map(globSync(SOURCES).map((file) => [file, importsOf(file)]));

function visit(file: string, importers: string[]): void {
  if (importers.includes(file)) {
    const cycle = [...importers.slice(importers.indexOf(file)), file];
    console.error(`An import cycle: ${cycle.join(" → ")}`);
    process.exitCode = 1;
    return;
  }
  for (const imported of unvisited.get(file) ?? []) visit(imported, [...importers, file]);
  unvisited.delete(file);
}

for (const file of unvisited.keys()) visit(file, []);
