Modules 1295 and 1293, against MIM files that were written out from the paths of their clause 5.1. A round trip
cannot catch a route that is wrong both ways; these can.

  $ cp "$DATA"/ap239/*.stp .
  $ step-map --mim --strict properties.arm.stp | step-diff properties.mim.stp -
  $ step-map --arm --strict properties.mim.stp | step-diff properties.arm.stp -
  $ step-map --mim --strict parts.arm.stp | step-diff parts.mim.stp -
  $ step-map --arm --strict parts.mim.stp | step-diff parts.arm.stp -
