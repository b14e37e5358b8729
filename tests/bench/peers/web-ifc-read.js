// Opens an IFC file with web-ifc, and does nothing else: the peer for IFC files.

const fs = require("fs");
const { IfcAPI } = require("web-ifc");

(async () => {
  const api = new IfcAPI();
  await api.Init();
  const model = api.OpenModel(fs.readFileSync(process.argv[2]));
  process.exit(model >= 0 && api.GetMaxExpressID(model) > 0 ? 0 : 1);
})();
