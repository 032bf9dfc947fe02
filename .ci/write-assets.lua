-- Prints lua/slr/format/report/assets.lua: the files of src/report/ as one Lua module.

--- Each after those that it imports.
-- stylua: ignore
local SCRIPTS = {
  "dom", "data", "zoom", "grammar", "railroad", "tree", "table", "inspector", "neighbourhood",
  "automaton", "conflicts", "replay", "source", "stepper", "main",
}

local STYLES = { "page", "views", "stepper", "drawings", "media" }

local function joined(names, extension)
  local texts = {}
  for i, name in ipairs(names) do
    local handle = assert(io.open("src/report/" .. name .. extension, "rb"))
    texts[i] = handle:read "a"
    handle:close()
  end
  return table.concat(texts, "\n")
end

local MODULE = [[
--- Generated from src/report/ by `make assets`. As a module, it goes wherever the others go.
-- luacheck: no max line length
local assets = {}

assets.style = [====[
%s]====]

assets.script = [====[
%s]====]

return assets
]]

-- A page without a server cannot import, so the modules become one. Their top-level names differ.
local script =
  joined(SCRIPTS, ".js"):gsub('\nimport %b{} from "[^"]*";', ""):gsub("\nexport ", "\n")
io.write(MODULE:format(joined(STYLES, ".css"), script))
