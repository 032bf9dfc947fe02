--- The slr command. Each subcommand is a module here that returns `function(args) -> exit status`.
local cli = {}

local FAULT, INTERRUPTED = 2, 130

local function run(argv)
  local args = require("slr.cli.arguments").parse(argv)
  return require("slr.cli." .. args.command)(args)
end

--- Words a fault as the user of the command needs it.
---@param problem any
---@return string
function cli.message(problem)
  local text = tostring(problem)
  local module = text:match "module '([%w_.]+)' not found"
  if module == "slr.core" then return "slr: the C core is not built; run make" end
  if module then return ("slr: the Lua module %s is not installed"):format(module) end
  text = text:gsub("the option (max_[%w_]+)", function(option)
    return "--" .. option:gsub("_", "-")
  end)
  if not text:find "^slr: " and not text:find "^[^\n]-:%d+:%d+: " then text = "slr: " .. text end
  return (text:gsub("[\0-\9\11-\31\127]", "?"))
end

---@param argv string[]
---@return integer status 0 fine, 1 conflicts or a rejected input, 2 any other fault
function cli.main(argv)
  local succeeded, result = pcall(run, argv)
  local progress = package.loaded["slr.cli.progress"]
  if progress then progress.clear() end
  if succeeded then return result end
  -- The interpreter turns Ctrl-C into this error.
  if type(result) == "string" and result:find "interrupted!$" then
    io.stderr:write "slr: interrupted\n"
    return INTERRUPTED
  end
  io.stderr:write(cli.message(result), "\n")
  return FAULT
end

return cli
