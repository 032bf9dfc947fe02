--- JSON: the data of a document, and none of its layout.
local json = require "slr.format.json"

---@param blocks slr.Document
---@return string
return function(blocks)
  return json.encode(blocks.data) .. "\n"
end
