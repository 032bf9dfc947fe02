--- Lists all the syntax errors of Lua files, where `luac -p` stops at the first.
---
---   lua5.4 examples/checker.lua examples/samples/broken.txt
local lua = require "examples.lua"

--- The errors of one file. One that cannot be read has that as its only error.
local function errors_of(path)
  local text, err = lua:read(path)
  if not text then return { err } end
  return select(2, lua:recover(text, { name = path }))
end

if not ... then
  io.stderr:write "usage: checker.lua FILE...\n"
  os.exit(2)
end

local count = 0
for _, path in ipairs { ... } do
  for _, err in ipairs(errors_of(path)) do
    print(err)
    count = count + 1
  end
end
print(count == 1 and "1 error" or count .. " errors")
os.exit(count == 0)
