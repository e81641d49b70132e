// RegExp for RealMatcher. A request is a JSON line: pattern, flags, texts.
const spans = (match) => match.indices.map((span) => (span ? span.join("-") : "-")).join(" ");

function answer([source, flags, ...texts]) {
  let search;
  try {
    search = new RegExp(source, flags + "dg");
  } catch (error) {
    if (error instanceof SyntaxError) return "syntax";
    throw error;
  }
  const whole = new RegExp(`(?:${source})(?![^])`, flags.replace("y", "") + "dy");
  const answers = texts.map((text) => {
    whole.lastIndex = 0;
    const match = whole.exec(text);
    return (match ? spans(match) : "") + " / " + [...text.matchAll(search)].map(spans).join("; ");
  });
  return ["valid", ...answers].join("|");
}

console.log(process.versions.node.split(".")[0]);
const lines = require("fs").readFileSync(0, "utf8").split("\n").filter(Boolean);
console.log(lines.map((line) => answer(JSON.parse(line))).join("\n"));
