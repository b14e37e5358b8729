// Usage: node validate.js FILE...   Prints a line for each error and each warning.
const fs = require("fs");
const validator = require("gltf-validator");

const WARNING = 1;

async function main() {
  for (const path of process.argv.slice(2)) {
    const report = await validator.validateBytes(new Uint8Array(fs.readFileSync(path)));
    for (const { severity, code, pointer, message } of report.issues.messages) {
      if (severity <= WARNING) console.log(`${path}: ${code} ${pointer}: ${message}`);
    }
  }
}

main();
