--- The floors of docs/architecture.md. A file uses only its own floor and those below, and no
--- modules use each other in a circle.
local floors = {}

--- From the bottom. A dot stands for the files at the top of lua/slr/.
local FLOORS = {
  src = {
    "base",
    "grammar regex",
    "lr lex",
    "parse lr1 ll explain operator",
    "repair glr methods",
    "driver syntax",
    "bind",
  },
  lua = {
    "base",
    "messages",
    "notation",
    "model",
    "analysis explain engine syntax runtime",
    "export",
    ".",
    "format",
    "tools cases",
    "lsp",
    "cli",
  },
}

--- Where a module hands on to a higher floor, which it loads on first use.
local SEAMS = {
  ["slr.api -> slr.format.show"] = "slr.show",
  ["slr.base.fault -> slr.messages.faults"] = "the words of a fault",
  ["slr.explain -> slr.format.explanation"] = "tostring of an explanation",
  ["slr.operator -> slr.format.clashes"] = "the report on a clash",
  ["slr.syntax.tree -> slr.tools.scopes"] = "definitions and references",
  ["slr.parser -> slr.format.clashes"] = "the refusal of clashes",
  ["slr.parser -> slr.format.conflicts"] = "the refusal of conflicts",
}

local PUBLIC = {
  predictive = 1,
  init = 1,
  api = 1,
  grammar = 1,
  automaton = 1,
  operator = 1,
  parser = 1,
  stream = 1,
}
local LOADER = "slr.base.lazy"

---@class lint.Module
---@field name string in C, x.c and x.h are one module
---@field floor integer
---@field uses { name: string, at: string, is_lazy?: boolean }[]

---@return integer?
local function floor_of(path)
  local half, folder = path:match "^(src)/([^/]+)/"
  if not half then
    half, folder = "lua", path:match "^lua/slr/([^/]+)/"
    folder = folder or PUBLIC[path:match "^lua/slr/(.*)%.lua$"] and "."
  end
  for floor, folders in ipairs(folder and FLOORS[half] or {}) do
    if (" " .. folders .. " "):find(" " .. folder .. " ", 1, true) then return floor end
  end
end

local function read_includes(file, module, complain)
  local number = 0
  for line in file.text:gmatch "([^\n]*)\n" do
    number = number + 1
    local at, header = file.path .. ":" .. number, line:match '^%s*#%s*include%s*["<](.-)%.h[">]'
    local is_luas = header and (header:find "%f[%w]lua%w*$" or header:find "lauxlib$")
    if is_luas and not file.path:find "^src/bind/" then
      complain(at, "only bind/ may know Lua")
    elseif header and line:find '"' then
      if not header:find "^[%w_]+/[%w_]+$" then complain(at, "name a header as folder/file.h") end
      table.insert(module.uses, { name = "src/" .. header, at = at })
    end
  end
end

local OPENS = { ["function"] = true, ["do"] = true, ["if"] = true, ["repeat"] = true }

local function read_imports(file, module, complain)
  local tokens, depth = file.tokens, 0
  for i, token in ipairs(tokens) do
    local text, at = token.text, file.path .. ":" .. token.line
    depth = depth + (OPENS[text] and 1 or (text == "end" or text == "until") and -1 or 0)
    if (text == "require" or text == "lazy") and module.name ~= LOADER then
      local has_bracket = tokens[i + 1].text == "("
        or tokens[i + 1].text == "," and tokens[i - 2].text == "pcall"
      local name = tokens[i + (has_bracket and 2 or 1)]
      local is_literal = name.kind == "string" and (not has_bracket or tokens[i + 3].text == ")")
      if text == "require" or has_bracket or is_literal then
        if depth > 0 then complain(at, "imports stand at the top; use lazy for a late one") end
        if not is_literal then complain(at, "an import names its module in one string") end
        table.insert(
          module.uses,
          { name = name.text:sub(2, -2), at = at, is_lazy = text == "lazy" }
        )
      end
    end
  end
end

--- Depth first: a use of a module that is still on the path closes a circle.
local function find_circles(modules, complain)
  local path, place, is_done = {}, {}, {}
  local function visit(module)
    path[#path + 1], place[module] = module.name, #path + 1
    for _, use in ipairs(module.uses) do
      local used = modules[use.name]
      if used and used ~= module and used.floor <= module.floor and not is_done[used] then
        if place[used] then
          complain(
            use.at,
            "a circle: " .. table.concat(path, " -> ", place[used]) .. " -> " .. use.name
          )
        else
          visit(used)
        end
      end
    end
    path[#path], is_done[module] = nil, true
  end
  for _, module in ipairs(modules) do
    if not is_done[module] then visit(module) end
  end
end

---@param files lint.File[]
---@param complain fun(at: string, message: string)
function floors.check(files, complain)
  local modules = {} ---@type table<string|integer, lint.Module>
  for _, file in ipairs(files) do
    local is_c, floor = file.path:find "^src/.*%.[ch]$", floor_of(file.path)
    local name = is_c and file.path:sub(1, -3) or file.path:match "^lua/(.*)%.lua$"
    if name and not floor then complain(file.path, "it is on no floor") end
    if name and floor then
      name = is_c and name or name:gsub("/init$", ""):gsub("/", ".")
      if not modules[name] then
        modules[name] = { name = name, floor = floor, uses = {} }
        table.insert(modules, modules[name])
      end
      local read = is_c and read_includes or read_imports
      read(file, modules[name], complain)
    end
  end
  for _, module in ipairs(modules) do
    for _, use in ipairs(module.uses) do
      local used, is_seam =
        modules[use.name], use.is_lazy and SEAMS[module.name .. " -> " .. use.name]
      if used and used.floor > module.floor and not is_seam then
        complain(use.at, ("%s is on a higher floor"):format(use.name))
      elseif not used and use.name:find "^slr%." and use.name ~= "slr.core" then
        complain(use.at, ("there is no module %s"):format(use.name))
      end
    end
  end
  find_circles(modules, complain)
end

return floors
