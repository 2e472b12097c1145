// The globals through which a judge's V8 shell reads and writes.
const fs = require("fs");
let input = null;
let position = 0;

globalThis.readline = () => {
  if (input === null) input = fs.readFileSync(0, "utf8");
  if (position >= input.length) return undefined;
  const end = input.indexOf("\n", position);
  const line = input.slice(position, end < 0 ? input.length : end);
  position += line.length + 1;
  return line;
};
globalThis.write = (...values) => void fs.writeSync(1, values.map(String).join(" "));
globalThis.print = (...values) => void fs.writeSync(1, values.map(String).join(" ") + "\n");
globalThis.quit = (code) => process.exit(code);
