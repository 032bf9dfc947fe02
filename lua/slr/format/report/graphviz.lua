--- Has Graphviz lay out a graph.
local graphviz = {}

local NOT_FOUND = { [127] = true, [9009] = true } -- the statuses of sh and of cmd.exe
local SILENT = package.config:sub(1, 1) == "\\" and " 2>NUL" or " 2>/dev/null"

local INSTALL = "To see the whole automaton drawn, install Graphviz (apt install graphviz, or "
  .. "brew install graphviz) and make this report again."

local function run(source, path)
  local scratch <close> = assert(io.open(path, "wb"))
  assert(scratch:write(source))
  assert(scratch:flush())
  local process <const> = assert(io.popen(('dot -Tsvg "%s"%s'):format(path, SILENT)))
  local output = process:read "a"
  local succeeded, _, status = process:close()
  if NOT_FOUND[status] then return nil, INSTALL end
  local drawing = succeeded and output:match "<svg.*</svg>"
  if drawing then return drawing end
  return nil, ("Graphviz could not draw the automaton: dot ended with status %d."):format(status)
end

--- The source goes through a scratch file, so the shell sees none of it.
---@param source string DOT
---@return string? svg
---@return string? problem a sentence for the reader
function graphviz.svg(source)
  local ran, path = pcall(os.tmpname)
  local drawing, problem = path, nil ---@type string?, string?
  if ran then
    ran, drawing, problem = pcall(run, source, path)
    os.remove(path)
  end
  if ran then return drawing, problem end
  return nil, ("Graphviz could not be run: %s."):format(drawing)
end

return graphviz
